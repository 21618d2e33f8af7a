import * as ui from "../../../luanti/formspec";
import { readMeter } from "../vitals/meters";
import { buttonLook, glyph, heading, tinted } from "../forms/theme";
import { INK } from "../hud/style";
import { S } from "../text";
import { gameMode } from "./mode";

/** The engine brings a player back to life when a form of this name is closed. */
const WAKING_FORM = "__builtin:death";
const FINAL_FORM = "sub_core:last_dive";
const CAUSE_KEY = "sub_core:death";

const CAUSES = {
  drowned: [S("You drowned"), "oxygen", S("Turn back while half of your air is left.")],
  starved: [S("You starved"), "food", S("The fabricator cooks the fish that you catch.")],
  parched: [S("You died of thirst"), "water", S("The fabricator presses water from a bladderfish.")],
  attacked: [S("You were killed"), "health", S("A hunter is heard before it is seen.")],
  pressure: [S("You were crushed"), "depth", S("A better suit goes deeper. Stay aboard until you have it.")],
  radiation: [S("You died of radiation"), "warning", S("Keep away from the ship until you have a suit.")],
  other: [S("You died"), "health", S("A medkit mends half of your health.")],
} as const;

function causeOf(player: PlayerRef, reason: HpChangeReason): keyof typeof CAUSES {
  if (reason.cause === "pressure" || reason.cause === "radiation") return reason.cause;
  if (reason.type === "drown") return "drowned";
  if (reason.type === "punch") return "attacked";
  if (reason.type === "set_hp" && readMeter(player, "thirst") === 0) return "parched";
  return reason.type === "set_hp" && readMeter(player, "hunger") === 0 ? "starved" : "other";
}

core.show_death_screen = (player, reason) => {
  const meta = player.get_meta();
  // There is no reason when a dead player joins.
  if (reason !== undefined) meta.set_string(CAUSE_KEY, causeOf(player, reason));
  const [title, symbol, advice] = CAUSES[meta.get_string(CAUSE_KEY) as keyof typeof CAUSES] ?? CAUSES.other;
  const isFinal = gameMode() === "hardcore";
  const form = ui.form({ size: [11, 4.7] }, [
    ui.backgroundColor({ screen: "#01060de0" }),
    glyph([0.7, 0.75, 1.7, 1.7], `sub_core_glyph_${symbol}.png`, INK.amber),
    heading([2.9, 0.95], title, INK.amber),
    ui.label(
      [2.9, 1.65],
      isFinal ? S("In hardcore, a diver has one life.") : S("What you carried waits in a marked cache."),
    ),
    tinted([2.9, 2.25], isFinal ? S("What you carried is left for your crew.") : advice, INK.dim),
    buttonLook("btn_respawn", "chosen"),
    ui.button([3.5, 3.2, 4, 0.95], "btn_respawn", isFinal ? S("Leave") : S("Wake up"), { exit: true }),
  ]);
  core.show_formspec(player.get_player_name(), isFinal ? FINAL_FORM : WAKING_FORM, form);
};

core.register_on_player_receive_fields((player, name, fields) => {
  if (name !== FINAL_FORM) return false;
  if (fields.quit !== undefined && player.get_hp() === 0)
    core.disconnect_player(player.get_player_name(), "Your dive is over.");
  return true;
});
