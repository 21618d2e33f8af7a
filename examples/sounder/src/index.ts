// A tool, its recipe, and a page of the PDA.
import * as ui from "luanti/formspec";
import { addReading, type Reading, readingsOf } from "./readings";

const [S] = core.get_translator("sounder");

const SOUNDER = "sounder:sounder";

function describe({ x, z, depth }: Reading): string {
  return depth === undefined ? S("At @1, @2: no bottom", x, z) : S("At @1, @2: @3 m", x, z, depth);
}

core.register_tool(SOUNDER, {
  description: S("Depth sounder"),
  inventory_image: "sub_crafts_scanner.png^[hsl:150:0:0",
  _hovertext: S("Left click: sound the bottom"),
  on_use: (_stack, user) => {
    if (!core.is_player(user)) return undefined;
    const { x, z } = vector.round(user.get_pos());
    const floor = sub_core.get_floor_height(x, z);
    const reading = { x, z, depth: floor === undefined ? undefined : -floor };
    addReading(user, reading);
    core.sound_play("sub_nav_ping", { to_player: user.get_player_name() }, true);
    core.chat_send_player(user.get_player_name(), describe(reading));
    sfinv.set_player_inventory_formspec(user);
    return undefined;
  },
});

sub_crafts.register_craft({
  category: "personal",
  subcategory: "tools",
  output: [SOUNDER],
  recipe: ["sub_core:titanium", "sub_core:quartz"],
});

sfinv.register_page("sounder:readings", {
  title: S("Soundings"),
  get(player, context) {
    const readings = readingsOf(player).map((reading) => describe(reading));
    const lines = readings.length > 0 ? readings : [S("Use a depth sounder to take a reading.")];
    const content = ui.group(lines.map((line, index) => ui.label([0, index * 0.6], line)));
    return sub_inv.make_formspec(player, context, content, true);
  },
});
