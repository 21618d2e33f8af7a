import { every } from "../../sub_core/index";
import { tenders } from "../base/tending";
import { turned } from "../rules/grid";
import type { Fitting, Prop } from "../types";

const PROP = "sub_bases:prop";
const BLANK_SIDES = [1, 2, 3, 4, 5, 6].map(() => "blank.png");

interface Shown {
  readonly signature: string;
  readonly objects: ObjectRef[];
}

const shownBy = new Map<Fitting, Shown[]>();

core.register_entity(PROP, {
  initial_properties: { visual: "cube", textures: BLANK_SIDES, pointable: false, static_save: false },
});

function make({ pos, turn }: Fitting, { at, yaw = 0, properties, animation, orbit }: Prop): ObjectRef[] {
  const place = vector.add(pos, turned(at, turn));
  const object = core.add_entity(place, PROP);
  if (object === undefined) return [];
  object.set_properties(properties);
  if (animation !== undefined) object.set_animation(animation, 1);
  // The client turns the hub, so circling costs the server nothing.
  const hub = orbit && core.add_entity(place, PROP);
  (hub ?? object).set_yaw(yaw - (turn * Math.PI) / 2);
  if (hub === undefined) return [object];
  hub.set_properties({ automatic_rotate: orbit!.speed });
  const side = orbit!.speed > 0 ? 1 : -1;
  object.set_attach(hub, "", vector.new(10 * side * orbit!.radius, 0, 0), vector.zero());
  return [object, hub];
}

function drop(shown: Shown | undefined): void {
  for (const object of shown?.objects ?? []) object.remove();
}

function isWhole({ objects }: Shown): boolean {
  return objects.length > 0 && objects.every((object) => object.is_valid());
}

/** Makes the entities match the list. Those that are as they should be are left alone. */
function show(fitting: Fitting, props: readonly Prop[]): void {
  const before = shownBy.get(fitting) ?? [];
  const after: Shown[] = [];
  shownBy.set(fitting, before);
  for (const prop of props) {
    const signature = core.write_json(prop)[0]!;
    let same = before.find(
      (shown) => shown.signature === signature && !after.includes(shown) && isWhole(shown),
    );
    if (same === undefined) before.push((same = { signature, objects: make(fitting, prop) }));
    after.push(same);
  }
  for (const shown of before) if (!after.includes(shown)) drop(shown);
  shownBy.set(fitting, after);
}

tenders.push(({ fittings }) => {
  for (const fitting of fittings) {
    if (fitting.definition?.props !== undefined && core.compare_block_status(fitting.pos, "active") === true)
      fitting.ask("props", ({ props }) => show(fitting, props!(fitting)));
  }
});

every(0.25, () => {
  for (const [fitting, all] of [...shownBy]) {
    if (fitting.exists() && core.compare_block_status(fitting.pos, "active") === true) continue;
    for (const shown of all) drop(shown);
    shownBy.delete(fitting);
  }
});
