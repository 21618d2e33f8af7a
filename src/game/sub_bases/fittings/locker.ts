import * as ui from "../../../luanti/formspec";
import { trimmed } from "../../../luanti/text";
import { combine, sheet } from "../../../luanti/texture";
import { Form, INK, LONGEST_NAME, playAt, refuse, STORAGE_FOOT, STORAGE_LEFT } from "../../sub_core/index";
import { storageForm, theme, typedName } from "../../sub_core/index";
import { registerSupplyFinder } from "../../sub_crafts/index";
import { get_fittings } from "../base/queries";
import { register_fitting } from "../registry/fittings";
import { S } from "../text";
import type { Fitting, Prop } from "../types";
import { itemOf, nodeOf } from "./kit/model";
import { GLYPHS, glyphsOf, linesOf } from "./rules/lettering";

const LOCKER = "sub_bases:locker";
const SLOTS = 30;
/** The dark plate on its door. */
const PLATE = { at: { x: 0, y: 0.2, z: 0.045 }, width: 0.7, height: 0.28 };

interface Labelled {
  label: string;
}

function lettersOf(label: string): ObjectProperties {
  const lines = linesOf(label).map((line) => glyphsOf(line) ?? []);
  // The client's own font has every script, though its text is not part of the door.
  if (glyphsOf(label) === undefined)
    return { nametag: label, nametag_color: INK.cyan, collisionbox: [0, 0, 0, 0, -0.4, 0] };
  const longest = Math.max(...lines.map((line) => line.length));
  const [width, height] = [longest * 6, lines.length * 9];
  const letters = lines.flatMap((line, row) =>
    line.map((glyph, column) => ({
      at: [(longest - line.length) * 3 + column * 6, row * 9 + 1] as const,
      texture: sheet("sub_bases_font.png", [GLYPHS, 1], [glyph, 0]),
    })),
  );
  const pixel = Math.min(PLATE.width / width, PLATE.height / height);
  return {
    visual: "upright_sprite",
    textures: ["blank.png", `${combine([width, height], letters)}^[multiply:${INK.cyan}`],
    visual_size: { x: width * pixel, y: height * pixel },
    glow: 14,
  };
}

const lettered = new WeakMap<Labelled, readonly [label: string, letters: ObjectProperties]>();

/** Its label, or else the first thing in it. */
function doorOf({ data }: Fitting<Labelled>): Prop[] {
  if (data.label === "") {
    const first = data.items.find((item) => item !== "");
    return first === undefined
      ? []
      : [{ at: PLATE.at, properties: itemOf(ItemStack(first).get_name(), 0.19) }];
  }
  if (lettered.get(data)?.[0] !== data.label) lettered.set(data, [data.label, lettersOf(data.label)]);
  return [{ at: PLATE.at, properties: lettered.get(data)![1] }];
}

const titleOf = ({ data }: Fitting<Labelled>): string => (data.label === "" ? S("Locker") : data.label);

const form: Form<Fitting<Labelled>> = new Form({
  name: LOCKER,
  place: (locker) => (locker.exists() ? locker.pos : undefined),
  build: (_player, locker) =>
    storageForm(
      titleOf(locker),
      locker.list(),
      SLOTS,
      ui.group([
        theme.tinted(
          [STORAGE_LEFT, STORAGE_FOOT - 1.95],
          S("Workstations nearby use what is in here."),
          INK.dim,
        ),
        ui.label([STORAGE_LEFT, STORAGE_FOOT - 0.35], S("Label on the door")),
        // Or the inventory key would type into the label, and not close the form.
        ui.setFocus("write"),
        theme.textField([STORAGE_LEFT, STORAGE_FOOT, 4.7, 0.85], "label", locker.data.label, false),
        ui.button([STORAGE_LEFT + 4.85, STORAGE_FOOT, 1.75, 0.85], "write", S("Write")),
      ]),
    ),
  handle: (player, locker, { label }) => {
    if (label === undefined || label === locker.data.label) return;
    const text = trimmed(label) === "" ? "" : typedName(label);
    if (text === undefined) return refuse(player, S("A label has at most @1 characters.", LONGEST_NAME));
    locker.data.label = text;
    locker.save();
    form.refresh(player);
  },
});

register_fitting<Labelled>(LOCKER, {
  description: S("Locker"),
  recipe: ["sub_core:titanium 2"],
  place: "wall",
  node: nodeOf("locker", [-0.48, -0.49, 0.06, 0.48, 0.49, 0.5]),
  slots: SLOTS,
  data: () => ({ label: "" }),
  props: doorOf,
  hovertext: (locker) => `${titleOf(locker)}\n${S("Right click: open")}`,
  has_open: (locker, player) => form.stateOf(player) === locker,
  on_rightclick: (locker, player) => {
    playAt("sub_crafts_locker", locker.pos);
    form.show(player, locker);
  },
});

registerSupplyFinder((pos, range, player) =>
  get_fittings(LOCKER)
    .filter((locker) => vector.distance(locker.pos, pos) <= range)
    .filter((locker) => !core.is_protected(locker.pos, player.get_player_name()))
    .map((locker) => ({ inventory: locker.inventory(), changed: () => locker.save() })),
);
