import { get_places } from "../../sub_core/index";
import { gates, lecternOf, sleepingGates } from "../ending/harbour";
import { type Frame, framesOf } from "../places/frame";
import { LIFEPOD_LOGS } from "../places/lifepod";
import { MOUNTAIN_POST, REEF_POST } from "../places/post";
import { SHIP } from "../places/sites";
import { above, easiest, mouthOver, nearest, unopenedWrecks } from "../plot/bearings";
import { FragmentHunt } from "../plot/fragment-hunt";
import { register_signal, type SignalDefinition } from "../plot/signals";
import { CUTTER } from "../salvage/cutter";
import { LOG } from "../salvage/logs";
import { S } from "../text";

const TERN = "sub_story:abandoned_base";

function signal(name: string, title: string, text: string, place?: SignalDefinition["place"]): void {
  register_signal(`sub_story:${name}`, { title, text, place });
}

function fragments(name: string, blueprint: string, title: string, text: string): void {
  const hunt = new FragmentHunt(blueprint);
  signal(name, title, text, () => hunt.place());
}

export function lifepodWith(log: number): Vector | undefined {
  return get_places("sub_story:lifepod")[LIFEPOD_LOGS.indexOf(log)];
}

/** The nearest to the lifepod that still sleeps. Once none does, the nearest to a player, to sign at. */
function nextGate(): Frame | undefined {
  const sleeping = sleepingGates();
  const from = sleeping.length > 0 ? vector.zero() : core.get_connected_players()[0]!.get_pos();
  const distance = (gate: Frame): number => vector.distance(gate.origin, from);
  return [...(sleeping.length > 0 ? sleeping : gates())].sort((a, b) => distance(a) - distance(b))[0];
}

register_signal("sub_story:kelp", {
  title: S("Kelp Forest"),
  text: S("The pod's camera saw green water on the way down, with lights in it. Marked."),
  place: () => above(nearest("sub_core:forest"), 12),
  direct: true,
});

fragments(
  "seaglide",
  "sub_vehicles:seaglide",
  S("Seaglide parts"),
  S("Cargo tags, still chirping, all over the reef. The radio will mark the nearest."),
);
signal(
  "lifepod_3",
  S("Lifepod 3"),
  S(
    '"This is Okoro, in Three. We have no roof, so we are not staying. We have left a note." Sent 88 days ago.',
  ),
  () => above(lifepodWith(LOG.roofless)),
);
fragments(
  "cutter",
  CUTTER,
  S("Cutter parts"),
  S("The Petrel's tool store came down in forty places. Its tags are marked, one at a time."),
);
signal(
  "wreck",
  S("Wreck"),
  S("A door alarm. Something behind it has stayed dry enough to go on complaining."),
  () => above(easiest(unopenedWrecks(["sub_story:forest_wreck", "sub_story:wreck"])), 8),
);
fragments(
  "builder",
  "sub_bases:builder",
  S("Builder parts"),
  S("The colonists' tools. They were meant to raise a town in a desert, and will not mind the wet."),
);
fragments(
  "bay",
  "sub_vehicles:constructor",
  S("Vehicle bay parts"),
  S("Tags from the Petrel's boat deck, in the kelp and beyond."),
);
fragments(
  "seamoth",
  "sub_vehicles:seamoth",
  S("Seamoth parts"),
  S("The Petrel carried six Seamoths. Between them there should be one."),
);
signal(
  "lifepod_8",
  S("Lifepod 8"),
  S(
    '"Eight here, with the first officer. We are dry, we are afloat, and we are going down. Please explain." Sent 90 days ago.',
  ),
  () => above(lifepodWith(LOG.split)),
);
signal(
  "mountains",
  S("Listening post"),
  S("Not one of ours. The call sign is twelve years old, and it comes from the side of a mountain."),
  () => above(nearest(MOUNTAIN_POST) ?? nearest("sub_core:mountains")),
);
signal(
  "cavern",
  S("Cavern mouth"),
  S('Okoro again, very faint: "Found the hole. The lamps go right in."'),
  () => mouthOver(nearest(TERN)),
);
signal("tern", S("Tern Station"), S('A recording: "Tern Station. Nobody is in. Wipe your feet."'), () =>
  above(nearest(TERN), 7),
);
signal(
  "magnetite",
  S("Magnetite"),
  S("The bearing swings when it crosses the cavern floor. There is magnetite all over it."),
  () => above(nearest(TERN), 24),
);
signal(
  "petrel",
  S("The Petrel's breach"),
  S("The captain's safe has begun to transmit. It says that we have arrived."),
  () => {
    const [ship] = framesOf(SHIP);
    return ship && { ...ship.at(-12, 0, -3), y: -3 };
  },
);
fragments(
  "angler",
  "sub_vehicles:angler",
  S("Angler parts"),
  S("Tags from Hold 4, which is on no list. They have crept a long way down."),
);
signal(
  "reef",
  S("Last listening post"),
  S("Tern's call sign, from the Grand Reef. Under it, every eleven seconds, is something much larger."),
  () => above(nearest(REEF_POST) ?? nearest("sub_core:grand_reef")),
);
signal(
  "descent",
  S("The way down"),
  S("The pulse comes out of the sea floor here, like sound from a horn."),
  () => mouthOver(nextGate()?.origin),
);
signal(
  "gate",
  S("Gate"),
  S("It is on every band now. It has the rise at the end that a question has."),
  () => {
    const gate = nextGate();
    return gate && above(lecternOf(gate), 1.5);
  },
);
signal(
  "okoro",
  S("Okoro"),
  S(
    '"Hello? This is Okoro. We only just stepped through, and there is a man here called Imre who wants to know the year. We have been offered a lift. See you up there."',
  ),
);
