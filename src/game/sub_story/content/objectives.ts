import { titleOf } from "../../sub_core/index";
import { fragmentsFound, isUnlocked, registered_blueprints } from "../../sub_crafts/index";
import { get_bases, has_powered_base } from "../../sub_bases/index";
import { allVehicles, hasBay } from "../../sub_vehicles/index";
import { gates, isSignedOut, sleepingGates } from "../ending/harbour";
import { stagesBuilt } from "../ending/platform";
import { STAGES } from "../ending/stages";
import { crewCarries, crewHas } from "../plot/crew";
import { type ObjectiveDefinition, register_objective } from "../plot/objectives";
import { radioWorks } from "../plot/signals";
import { hasLog } from "../salvage/archive";
import { CUTTER } from "../salvage/cutter";
import { LOG, WRECK_LOGS } from "../salvage/logs";
import { S } from "../text";
import { ABYSS_SUIT, RADIATION_SUIT, REBREATHER, REINFORCED_SUIT, RESONATOR } from "./names";
import { lifepodWith } from "./signals";

type Terms = Omit<ObjectiveDefinition, "title" | "text">;

/** Names in `terms` are our own, less the mod's. */
function step(name: string, title: string, text: string, terms: Terms): void {
  const own = (short: string): string => `sub_story:${short}`;
  const { passed_by, signals = [] } = terms;
  register_objective(own(name), {
    ...terms,
    title,
    text,
    passed_by: passed_by === undefined ? undefined : own(passed_by),
    signals: signals.map((signal) => own(signal)),
  });
}

function owning(...items: string[]): Terms {
  return { done: () => crewHas(...items) };
}

function gathering(item: string, count: number): Terms {
  return {
    done: () => crewCarries(item) >= count,
    progress: () => S("@1: @2 of @3", titleOf(item), Math.min(count, crewCarries(item)), count),
  };
}

function reading(...logs: number[]): Terms {
  return { done: () => logs.every((log) => hasLog(log)) };
}

function visitingPod(log: number): Terms {
  return {
    done: () => hasLog(log) || lifepodWith(log) === undefined,
    progress: () => S("Open its data box"),
  };
}

function scanning(blueprint: string, then: string): Terms {
  return {
    blueprint,
    progress: () =>
      isUnlocked(blueprint)
        ? then
        : S(
            "Fragments scanned: @1 of @2",
            fragmentsFound(blueprint),
            registered_blueprints[blueprint]!.fragments,
          ),
  };
}

function hasVehicle(entity: string): boolean {
  return allVehicles().some(({ kind }) => kind.keeper.entity === entity);
}

function hasModule(...items: string[]): boolean {
  return (
    allVehicles().some(({ data }) => items.some((item) => data.items.includes(item))) || crewHas(...items)
  );
}

const AT_FABRICATOR = S("Make it at the fabricator");
const AT_BAY = S("Build it at the vehicle bay");

step(
  "dive",
  S("Dive for titanium"),
  S(
    "The hatch in the floor leads to the sea. Break the limestone outcrops on the reef: they hold titanium or copper, and you will want both.",
  ),
  { ...gathering("sub_core:titanium", 3), passed_by: "tank" },
);
step(
  "tank",
  S("Make an oxygen tank"),
  S(
    "The fabricator is on the lifepod's wall. The tank is under Personal, Equipment. Hold it and right click to put it on.",
  ),
  {
    ...owning("sub_crafts:o2_tank", "sub_crafts:double_o2_tank", "sub_story:deep_tank"),
    progress: () => AT_FABRICATOR,
    passed_by: "seamoth",
  },
);
step(
  "knife",
  S("Make a knife"),
  S(
    "Its grip is rubber, pressed from the glowing seeds that hang in the Kelp Forest. Bring four clusters: fins and a repair tool need rubber too. Keep clear of the stalkers.",
  ),
  {
    ...owning("sub_crafts:knife"),
    progress: () => S("Needs seeds from the Kelp Forest"),
    signals: ["kelp"],
    passed_by: "seamoth",
  },
);
step("fins", S("Make fins"), S("Two pieces of rubber, for a third more sea on every breath."), {
  ...owning("sub_crafts:fins", "sub_story:glide_fins"),
  signals: ["kelp"],
  passed_by: "seaglide",
});
step(
  "scanner",
  S("Make a scanner"),
  S(
    "A battery is two acid mushrooms and a piece of copper. The scanner learns blueprints from wreckage, and has something to say about everything that lives here.",
  ),
  { ...owning("sub_crafts:scanner"), passed_by: "seaglide" },
);
step(
  "radio",
  S("Repair the lifepod's radio"),
  S(
    "Make a repair tool, point it at the radio and left click. Twelve pods left the Petrel. Somebody must have said something.",
  ),
  { done: radioWorks, progress: () => S("Needs a repair tool") },
);
step(
  "seaglide",
  S("Make a Seaglide"),
  S(
    "Scan two of its fragments, on the reef or in the kelp. The other pods came down too far off to swim to.",
  ),
  {
    ...scanning("sub_vehicles:seaglide", AT_FABRICATOR),
    ...owning("sub_vehicles:seaglide"),
    signals: ["seaglide"],
    passed_by: "seamoth",
  },
);
step(
  "lifepod_3",
  S("Find Lifepod 3"),
  S(
    "It lies on the bottom, so get your breath right above it. A double tank helps: it takes silver, from the sandstone outcrops in the kelp.",
  ),
  { ...visitingPod(LOG.roofless), signals: ["lifepod_3"], passed_by: "tern" },
);
step(
  "cutter",
  S("Make a cutter"),
  S(
    "The Petrel's doors sealed themselves as she broke. Cutter fragments lie in debris fields, each under a lamp on a girder. Gold comes from sandstone outcrops.",
  ),
  { ...scanning(CUTTER, AT_FABRICATOR), ...owning(CUTTER), signals: ["cutter"], passed_by: "tern" },
);
step(
  "wreck",
  S("Cut into a wreck"),
  S(
    "Go in at the torn end, and look for a door with a red lamp. Cutting takes eight seconds, and can be left and taken up again. Remember the way out.",
  ),
  {
    ...reading(WRECK_LOGS[0]!.number),
    progress: () => S("Open the data box inside"),
    signals: ["wreck"],
    passed_by: "tern",
  },
);
step(
  "builder",
  S("Make a habitat builder"),
  S("Nobody is coming soon, and the lifepod has one locker. Scan two fragments of the builder."),
  {
    ...scanning("sub_bases:builder", AT_FABRICATOR),
    ...owning("sub_bases:builder"),
    signals: ["builder"],
    passed_by: "base",
  },
);
step(
  "base",
  S("Build a base, with power"),
  S(
    "A room or a corridor, a hatch, and a solar panel on top will do. With power it has air. A base at the edge of the deep saves many a long swim home.",
  ),
  {
    done: has_powered_base,
    progress: () => (get_bases().length === 0 ? S("Begin with a piece of hull") : S("Needs a solar panel")),
    passed_by: "tern",
  },
);
step(
  "bay",
  S("Make a vehicle bay"),
  S(
    "Okoro's lamps are deeper than any tank will take you. Scan three fragments of the bay, make it, and set it out in the water.",
  ),
  {
    ...scanning("sub_vehicles:constructor", AT_FABRICATOR),
    done: () => hasBay() || crewHas("sub_vehicles:item_constructor"),
    signals: ["bay"],
    passed_by: "seamoth",
  },
);
step(
  "seamoth",
  S("Build a Seamoth"),
  S(
    "It has air for as long as it has power, and its hull is good for 200 m. Lead comes from sandstone outcrops.",
  ),
  {
    ...scanning("sub_vehicles:seamoth", AT_BAY),
    done: () => hasVehicle("sub_vehicles:seamoth"),
    signals: ["seamoth"],
    passed_by: "angler",
  },
);
step(
  "lifepod_8",
  S("Find Lifepod 8"),
  S(
    "The first officer was aboard, and had the Petrel's flight key. No ship of the company will start without one.",
  ),
  { ...visitingPod(LOG.split), signals: ["lifepod_8"], passed_by: "tern" },
);
step(
  "lithium",
  S("Fetch lithium from the mountains"),
  S(
    "Pink crystals, on basalt below 30 m. Eight will do for a depth module, a suit and a rebreather, and a rocket would want four more. Stay low: reapers hunt in the open water.",
  ),
  { ...gathering("sub_core:lithium", 8), signals: ["mountains"], passed_by: "reinforced_suit" },
);
step(
  "depth_module",
  S("Make a depth module"),
  S("Put it in a module slot of the Seamoth's console, and the hull is good for 300 m."),
  {
    done: () => hasModule("sub_vehicles:depth_module", "sub_vehicles:abyss_module"),
    signals: ["mountains"],
    passed_by: "tern",
  },
);
step(
  "reinforced_suit",
  S("Make a reinforced suit"),
  S(
    "Below 200 m the sea will crush you as soon as you get out. This suit is good for 300. Its fibre is woven from creepvine, cut with a knife.",
  ),
  { ...owning(REINFORCED_SUIT), signals: ["mountains"], passed_by: "radiation_suit" },
);
step("rebreather", S("Make a rebreather"), S("Without one, a breath at 250 m costs two and a half."), {
  ...owning(REBREATHER),
  signals: ["mountains"],
  passed_by: "tern",
});
step(
  "tern",
  S("Search Tern Station"),
  S(
    "Somebody was here before the Petrel. Take the Seamoth in at the cavern's mouth, and on through its halls. Bring the cutter: one room is sealed.",
  ),
  { ...reading(LOG.leaving), progress: () => S("Open its sealed room"), signals: ["cavern", "tern"] },
);
step(
  "radiation_suit",
  S("Make a radiation suit"),
  S(
    "Take the reinforced suit off to rebuild it. Magnetite lies on the cavern's floor. The suit takes three, but bring thirteen, and you will not have to come back.",
  ),
  {
    ...owning(RADIATION_SUIT),
    progress: () => S("Needs magnetite from the cavern"),
    signals: ["magnetite"],
    passed_by: "abyss_suit",
  },
);
step(
  "petrel",
  S("Board the Petrel"),
  S(
    "Wear the suit, and go in at the break, just under the surface. The top deck has air. Two sealed rooms lie furthest aft, one deck apart.",
  ),
  {
    ...reading(LOG.bridge, LOG.engineer),
    progress: () => S("Data boxes: @1 of 2", [LOG.bridge, LOG.engineer].filter((log) => hasLog(log)).length),
    signals: ["petrel"],
  },
);
step(
  "angler",
  S("Build the Angler"),
  S(
    "This is what was in Hold 4. Its fragments lie on the deep plateaus, and the blue hull alloy that it needs is strewn behind the Petrel. Take plenty: before the end you will use twenty-two.",
  ),
  {
    ...scanning("sub_vehicles:angler", AT_BAY),
    done: () => hasVehicle("sub_vehicles:angler"),
    signals: ["angler"],
    passed_by: "first_gate",
  },
);
step(
  "crystal",
  S("Fetch crystal from the Grand Reef"),
  S(
    "It grows thickest round the vents, which scald. Ten will do for a module, a suit and two resonators, and the rocket will want six more.",
  ),
  { ...gathering("sub_core:crystal", 10), signals: ["reef"], passed_by: "resonators" },
);
step(
  "abyss_module",
  S("Make an abyss module"),
  S("It is built round a depth module. With it the Angler is good for 900 m, as the manifest said."),
  { done: () => hasModule("sub_vehicles:abyss_module"), signals: ["reef"], passed_by: "first_gate" },
);
step(
  "abyss_suit",
  S("Make an abyss suit"),
  S("The gates must be worked by hand, some 600 m down. Take the radiation suit off to rebuild it."),
  { ...owning(ABYSS_SUIT), signals: ["reef"], passed_by: "first_gate" },
);
step(
  "resonators",
  S("Make two resonators"),
  S(
    "One for each gate. The plans were in the captain's safe, so the company has known for twelve years what it would take.",
  ),
  { ...gathering(RESONATOR, 2), signals: ["reef"], passed_by: "first_gate" },
);
step(
  "first_gate",
  S("Answer the pulse"),
  S(
    "Take the Angler down through the deep cavern to its last hall, with a spare power cell. Set a resonator in the lectern before the gate.",
  ),
  {
    done: () => sleepingGates().length < gates().length,
    progress: () => S("Set a resonator at the gate"),
    signals: ["descent", "gate"],
  },
);
step(
  "second_gate",
  S("Wake the other gate"),
  S(
    "The first resonator will go on answering without you. That is what Tern's people lacked: a way to be in two places.",
  ),
  { done: () => sleepingGates().length === 0, signals: ["descent", "gate"] },
);
step(
  "sign_out",
  S("Sign the Petrel out"),
  S("The harbour wants a master, and will take whoever answers. Lay the flight key on either lectern."),
  { done: isSignedOut, progress: () => S("Right click the lectern"), signals: ["descent", "gate"] },
);
step(
  "nickel",
  S("Take nickel before you leave"),
  S(
    "Nothing else will stand the heat of the rocket's engine. It lies on the shores of the brine pools. Keep out of the brine.",
  ),
  { ...gathering("sub_core:nickel", 8), passed_by: "engine" },
);
step(
  "platform",
  S("Set out the launch platform"),
  S(
    "Make it at the fabricator, under Deployables, and right click with it at the surface. It draws on floating lockers nearby.",
  ),
  { done: () => stagesBuilt() >= 0 },
);

function stage(name: string, title: string, text: string): void {
  const index = STAGES.findIndex(({ model }) => model === `rocket_${name}`);
  step(name, title, text, {
    done: () => stagesBuilt() > index,
    progress: () => S("Rocket: stage @1 of @2", index + 1, STAGES.length),
  });
}

stage(
  "gantry",
  S("Build the gantry"),
  S("Right click the platform. It makes no parts itself, so bring ingots and wire from the fabricator."),
);
stage(
  "engine",
  S("Build the engine"),
  S("The Petrel's engineer drew it for a lifeboat, and never had the nickel."),
);
stage("tanks", S("Build the fuel tanks"), S("Ember crystal, in a jacket of the Petrel's own skin."));
stage("cabin", S("Build the cabin"), S("It has a seat for everyone, and a window that faces down."));
step(
  "launch",
  S("Launch"),
  S("Right click the rocket. This is the fourth to be built here, and the first with its papers in order."),
  {},
);
