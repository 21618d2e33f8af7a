import * as ui from "../../../../luanti/formspec";
import { every, everyPlayer, hudColour, hudOf, INK, playAt, theme } from "../../../sub_core/index";
import { register_fitting } from "../../registry/fittings";
import { turned } from "../../rules/grid";
import { S } from "../../text";
import type { Fitting, Prop } from "../../types";
import { isTimeToSound, meshOf, nodeOf } from "../kit/model";
import { BODY_WIDTH, noPower, type Status, withPanel } from "../kit/panel";
import { RANGE, Sweep } from "./sweep";
import { registered_scan_targets, targetNames } from "./targets";

const MARKS = 6;
const BLIPS = 10;
/** A diver this near the table gets its marks. */
const SIGNAL = 1.5 * RANGE;
const HOLOGRAM = { x: 0, y: 0.42, z: 0 };
const HOLOGRAM_SIZE = 1.3;

interface Tuning {
  /** "" while it is off. */
  target: string;
}

type Scanner = Fitting<Tuning>;

const sweeps = new Map<Scanner, Sweep>();

const isTuned = ({ data }: Scanner): boolean => registered_scan_targets[data.target] !== undefined;
const hears = (player: PlayerRef, { pos }: Scanner): boolean =>
  vector.distance(player.get_pos(), pos) <= SIGNAL;

function retune(scanner: Scanner): void {
  const { target } = scanner.data;
  if (!isTuned(scanner) || !scanner.powered()) sweeps.delete(scanner);
  else if (sweeps.get(scanner)?.target !== target) sweeps.set(scanner, new Sweep(scanner.pos, target));
}

every(0.1, () => {
  for (const [scanner, sweep] of sweeps)
    if (core.get_connected_players().some((player) => hears(player, scanner))) sweep.advance();
});

everyPlayer(1, (player) => {
  const here = player.get_pos();
  const marks = [...sweeps]
    .filter(([scanner]) => hears(player, scanner))
    .flatMap(([, sweep]) => sweep.nearest(here, MARKS).map((pos) => ({ pos, target: sweep.target })))
    .sort((a, b) => vector.distance(a.pos, here) - vector.distance(b.pos, here));
  const hud = hudOf(player);
  for (let index = 0; index < MARKS; index++) {
    const [icon, range] = [`scanned:${index}:icon`, `scanned:${index}:range`];
    const mark = marks[index];
    if (mark === undefined) {
      hud.remove(icon);
      hud.remove(range);
      continue;
    }
    const common = { world_pos: mark.pos, z_index: -310 };
    const text = `${registered_scan_targets[mark.target]!.icon}^[resize:32x32`;
    hud.set(icon, { ...common, type: "image_waypoint", scale: { x: 1, y: 1 }, text });
    const label = {
      name: "",
      text: S(" m"),
      precision: 1,
      number: hudColour(INK.amber),
      offset: { x: 0, y: 22 },
    };
    hud.set(range, { ...common, ...label, type: "waypoint" });
  }
});

function statusOf(scanner: Scanner): Status {
  const sweep = sweeps.get(scanner);
  if (sweep === undefined) return noPower(scanner) ?? { text: S("Choose what to look for") };
  const { description } = registered_scan_targets[sweep.target]!;
  const progress = sweep.progress();
  if (sweep.nearest(scanner.pos, 1).length > 0) return { text: S("Marking: @1", description), progress };
  return progress < 1
    ? { text: S("Looking for: @1", description), progress }
    : { text: S("None in range: @1", description), stopped: true };
}

function hologramOf(scanner: Scanner): Prop[] {
  if (!scanner.powered()) return [];
  const light = { glow: 14, shaded: false };
  const props: Prop[] = [
    { at: HOLOGRAM, properties: meshOf("sub_bases_hologram", HOLOGRAM_SIZE, { shaded: false }) },
  ];
  const sweep = sweeps.get(scanner);
  if (sweep === undefined) return props;
  const turning = { ...light, use_texture_alpha: true, automatic_rotate: 1.6 };
  props.push({ at: HOLOGRAM, properties: meshOf("sub_bases_sweep", HOLOGRAM_SIZE, turning) });
  for (const pos of sweep.nearest(scanner.pos, BLIPS)) {
    const way = vector.subtract(pos, scanner.pos);
    // Near finds are spread out, or they would all crowd the middle.
    const offset = vector.multiply(way, 0.55 / Math.sqrt(RANGE * Math.max(1, vector.length(way))));
    props.push({
      at: vector.offset(turned(offset, (4 - scanner.turn) % 4), 0, HOLOGRAM.y + 0.4, 0),
      properties: {
        ...light,
        visual: "sprite",
        textures: [`[fill:1x1:${INK.amber}`],
        visual_size: { x: 0.04, y: 0.04 },
      },
    });
  }
  return props;
}

const fieldOf = (target: string): string => `find_${string.gsub(target, ":", "--")[0]}`;

function targetButtons({ data }: Scanner): ui.FormElement[] {
  const width = BODY_WIDTH / 2;
  const pitch = Math.min(1.28, 8.95 / Math.ceil(targetNames.length / 2));
  return targetNames.flatMap((target, index) => {
    const [x, y] = [(index % 2) * (width + 0.05), Math.floor(index / 2) * pitch];
    const { description, icon } = registered_scan_targets[target]!;
    return [
      theme.buttonLook(fieldOf(target), target === data.target ? "chosen" : "plain"),
      ui.style(fieldOf(target), { content_offset: [18, 0] }),
      ui.button([x, y, width - 0.05, pitch - 0.1], fieldOf(target), description),
      ui.image([x + 0.15, y + 0.15, pitch - 0.4, pitch - 0.4], icon),
    ];
  });
}

register_fitting<Tuning>("sub_bases:scanner_room", {
  description: S("Scanner room"),
  recipe: ["sub_core:titanium 5", "sub_crafts:computer_chip", "sub_crafts:glass", "sub_core:magnetite"],
  blueprint: "sub_bases:scanner_room",
  place: "floor",
  node: nodeOf("scanner_room", [-0.55, -0.5, -0.55, 0.55, 0.3, 0.55]),
  data: () => ({ target: "" }),
  demand: (scanner) => (isTuned(scanner) ? 0.06 : 0),
  work: retune,
  on_remove: (scanner) => void sweeps.delete(scanner),
  props: hologramOf,
  on_show: (scanner) => {
    if (sweeps.has(scanner) && isTimeToSound(5)) playAt("sub_bases_scanner", scanner.pos, 10);
  },
  ...withPanel<Tuning>({
    hint: S(
      "Marks the nearest finds within @1 m for every diver nearby. Choose the same again to switch it off.",
      RANGE,
    ),
    status: statusOf,
    body: targetButtons,
    handle: (scanner, _player, fields) => {
      const chosen = targetNames.find((target) => fields[fieldOf(target)] !== undefined);
      if (chosen === undefined) return;
      scanner.data.target = chosen === scanner.data.target ? "" : chosen;
      scanner.save();
      retune(scanner);
    },
  }),
});
