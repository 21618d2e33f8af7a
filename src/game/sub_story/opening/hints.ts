import {
  depthOf,
  everyPlayer,
  eyesOf,
  fitOf,
  flagSetting,
  hideStrip,
  hudOf,
  INK,
  isWaterAt,
} from "../../sub_core/index";
import { perPlayer, seatOf, shareOf, showStrip } from "../../sub_core/index";
import { type DiverRecord, recordOf } from "../plot/records";
import { S } from "../text";
import { isWatching } from "./cutscene";

interface Moment {
  readonly player: PlayerRef;
  readonly record: DiverRecord;
  readonly swimming: boolean;
  readonly inPod: boolean;
  readonly hasOre: boolean;
}

interface Hint {
  readonly name: string;
  readonly text: string;
  readonly applies: (this: void, moment: Moment) => boolean;
  /** Without this, it is learned by being on the screen long enough. */
  readonly learned?: (this: void, moment: Moment) => boolean;
}

const READING_SECONDS = 7;
const ORES = ["sub_core:titanium", "sub_core:copper", "sub_core:salvage"];
/** Between the hover text and the subtitles. */
const PLACE = { anchor: { x: 0.5, y: 0.72 }, top: -6 };

/** The most pressing first. */
const HINTS: Hint[] = [
  {
    name: "air",
    text: S("The large dial is your air. It fills again at the surface."),
    applies: ({ player, swimming }) => swimming && shareOf(player, "breath") < 0.6,
  },
  {
    name: "touch",
    text: S("Tap for a right click. Press and hold for a left click."),
    applies: ({ player }) => fitOf(player).touch,
  },
  {
    name: "hatch",
    text: S("Right click the hatch in the floor to go out."),
    applies: ({ inPod }) => inPod,
    learned: ({ swimming }) => swimming,
  },
  {
    name: "swim",
    // With the client's pitch move, jump and sneak tilt with the view. Only a single player's setting is known.
    text:
      core.is_singleplayer() && core.settings.get_bool("pitch_move") === true
        ? S("You swim where you look. For air, look up and swim forward.")
        : S("Look level. Hold jump to swim up, and sneak to swim down."),
    applies: ({ swimming }) => swimming,
  },
  {
    name: "gather",
    text: S("Click the pale, knobbly outcrops on the reef to break them open."),
    applies: ({ player, swimming }) => swimming && depthOf(player) > 2,
    learned: ({ hasOre }) => hasOre,
  },
  {
    name: "return",
    text: S("The hatch under the lifepod leads back in, to the fabricator."),
    applies: ({ player, swimming }) =>
      swimming && player.get_inventory().contains_item("main", `${ORES[0]} 3`),
  },
  {
    name: "fabricator",
    text: S("Right click the fabricator, on the wall, to make things."),
    applies: ({ inPod, hasOre }) => inPod && hasOre,
    learned: ({ record }) => record.made > 0,
  },
  {
    name: "wear",
    text: S("Hold the tank and right click to put it on."),
    applies: ({ player }) => player.get_inventory().contains_item("main", "sub_crafts:o2_tank"),
    learned: ({ player }) => !player.get_inventory().is_empty("tank"),
  },
  {
    name: "journal",
    text: S("Open your inventory: the Journal tab says more about each objective."),
    applies: ({ record }) => record.made > 0,
  },
  {
    name: "food",
    text: S("Click small fish to catch them, and cook them in the fabricator."),
    applies: ({ player }) => shareOf(player, "hunger") < 0.6,
  },
  {
    name: "water",
    text: S("There is water in the lifepod's locker, and the fabricator makes more."),
    applies: ({ player }) => shareOf(player, "thirst") < 0.6,
  },
];

const shownOf = perPlayer((): { hint?: Hint; seconds: number } => ({ seconds: 0 }));

function nextHint(player: PlayerRef): Hint | undefined {
  const record = recordOf(player);
  const wanted = HINTS.filter(({ name }) => record.learned[name] !== true);
  if (wanted.length === 0 || isWatching(player) || seatOf(player) !== undefined) return undefined;
  const eyes = eyesOf(player);
  const moment = {
    player,
    record,
    swimming: isWaterAt(eyes),
    inPod: vector.in_area(eyes, vector.new(-2.5, 1.5, -2.5), vector.new(2.5, 4.5, 2.5)),
    hasOre: ORES.some((ore) => player.get_inventory().contains_item("main", ore)),
  };
  for (const { name, learned } of wanted) if (learned?.(moment) === true) record.learned[name] = true;
  return wanted.find(({ name, applies }) => record.learned[name] !== true && applies(moment));
}

function show(player: PlayerRef, hint: Hint | undefined): void {
  const hud = hudOf(player);
  if (hint === undefined) hideStrip(hud, "hint");
  else showStrip(hud, "hint", { ...PLACE, text: hint.text, colour: INK.cyan });
}

if (flagSetting("subnodeica_hints", true)) {
  everyPlayer(0.5, (player, elapsed) => {
    const [shown, hint] = [shownOf(player), nextHint(player)];
    if (hint !== shown.hint) show(player, hint);
    shown.seconds = hint === shown.hint ? shown.seconds + elapsed : 0;
    shown.hint = hint;
    if (hint !== undefined && hint.learned === undefined && shown.seconds >= READING_SECONDS)
      recordOf(player).learned[hint.name] = true;
  });
}
