import * as ui from "../../../luanti/formspec";
import { Form, INK, perPlayer, theme } from "../../sub_core/index";
import { benchFor, browse, type Browsing, type Craft, craftsIn, recipeBrowser } from "../../sub_crafts/index";
import { buildables, BUILDER_RECIPE } from "../registry/buildable";
import { S } from "../text";
import { builtBy, choiceOf, choose, holdsBuilder, rotate } from "./choice";

const [WIDTH, HEIGHT, MARGIN] = [16.4, 10.7, 0.55];
const BUTTON = 2.7;

const visitOf = perPlayer((player): Browsing & { player: PlayerRef } => ({ player }));

function plans(): Craft[] {
  return craftsIn(BUILDER_RECIPE).filter((craft) => buildables[builtBy(craft)] !== undefined);
}

function build(player: PlayerRef, browsing: Browsing): ui.FormElement {
  const { task } = choiceOf(player);
  const buttons = [
    ["rotate", S("Rotate"), typeof task === "object" ? "plain" : "disabled"],
    ["take_apart", S("Take apart"), task === "take apart" ? "chosen" : "plain"],
    ["stop", S("Stop"), task === undefined ? "disabled" : "plain"],
  ] as const;
  const bench = { ...benchFor(player, BUILDER_RECIPE, player.get_pos()), verb: S("Choose") };
  return ui.form({ size: [WIDTH, HEIGHT], padding: [0.02, 0.03] }, [
    theme.heading([MARGIN + 0.05, 0.55], S("Habitat builder")),
    theme.tinted([MARGIN + 0.05, 1], S("Uses what you carry, and lockers nearby."), INK.dim),
    ...buttons.flatMap(([name, label, look], index) => [
      theme.buttonLook(name, look),
      ui.button([WIDTH - MARGIN - (3 - index) * BUTTON, 0.35, BUTTON - 0.1, 0.82], name, label),
    ]),
    ui.container(
      [MARGIN, 1.45],
      [recipeBrowser(player, [WIDTH - 2 * MARGIN + 0.2, HEIGHT - 1.95], plans(), browsing, bench)],
    ),
  ]);
}

const menu: Form<ReturnType<typeof visitOf>> = new Form<ReturnType<typeof visitOf>>({
  name: "sub_bases:builder",
  place: ({ player }) => (holdsBuilder(player) ? player.get_pos() : undefined),
  build,
  handle: (player, browsing, fields) => {
    const outcome = browse(player, plans(), browsing, fields);
    if (typeof outcome === "object") choose(player, outcome);
    else if (fields.rotate !== undefined) rotate(player);
    else if (fields.take_apart !== undefined) choose(player, "take apart");
    else if (fields.stop !== undefined) choose(player, undefined);
    else return outcome ? menu.refresh(player) : undefined;
    menu.close(player);
  },
});

export function openMenu(player: PlayerRef): void {
  menu.show(player, visitOf(player));
}
