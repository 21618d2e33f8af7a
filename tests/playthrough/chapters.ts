import { BASE, BUILDER, buildBase, setOut } from "./building";
import { buildStage, PLATFORM, useLectern, wakeGate } from "./ending";
import { follow, learn, repairRadio, search } from "./exploring";
import { gather, stockUp } from "./gathering";
import { make, makeAndWear } from "./making";
import { goHome } from "./travel";
import { BAY, buildVehicle, fitModule, takeModule } from "./vehicles";
import { objectiveOn, type Voyage } from "./voyage";

/** What a player does about one objective. */
export interface Chapter {
  /** So that gathering can look ahead. */
  makes?: readonly string[];
  play: (voyage: Voyage) => Promise<void>;
}

const [SEAMOTH, ANGLER] = ["sub_vehicles:seamoth", "sub_vehicles:angler"];
const [DEPTH_MODULE, ABYSS_MODULE] = ["sub_vehicles:depth_module", "sub_vehicles:abyss_module"];
const [BAY_ITEM, PLATFORM_ITEM] = ["sub_vehicles:item_constructor", "sub_story:launch_platform"];
const REPAIR_TOOL = "sub_crafts:repair_tool";
const RESONATOR = "sub_story:resonator";

function all(...parts: (Chapter | Chapter["play"])[]): Chapter {
  const chapters = parts.map((part): Chapter => ("play" in part ? part : { play: part }));
  return {
    makes: chapters.flatMap(({ makes = [] }) => makes),
    async play(voyage) {
      for (const { play } of chapters) await play(voyage);
    },
  };
}

function making(item: string, how: (voyage: Voyage, item: string) => Promise<void> = make): Chapter {
  return { makes: [item], play: (voyage) => how(voyage, item) };
}

const wearing = (gear: string): Chapter => making(gear, makeAndWear);
const scanning = (signal: string, blueprint: string): Chapter =>
  all((voyage) => learn(voyage, signal, blueprint));
const searching = (...signals: string[]): Chapter => all((voyage) => search(voyage, ...signals));
const following = (signal: string): Chapter => all((voyage) => follow(voyage, signal));
const fitting = (module: string): Chapter => all((voyage) => fitModule(voyage, module));

/** The objective says how many, in its line of progress. */
function fetching(item: string, how: "these" | "enough for good"): Chapter {
  return all(async (voyage) => {
    const { diver } = voyage;
    const progress = await diver.until(() => /\d of (\d+)/.exec(objectiveOn(diver)), "a count");
    const count = Number(progress[1]);
    await (how === "these"
      ? gather(voyage, item, () => diver.count(item) < count)
      : stockUp(voyage, item, count));
  });
}

/** By objective. The game decides their order, and which are played at all. */
export const CHAPTERS: Record<string, Chapter> = {
  dive: fetching("sub_core:titanium", "these"),
  tank: wearing("sub_crafts:o2_tank"),
  knife: all(following("kelp"), making("sub_crafts:knife")),
  fins: wearing("sub_crafts:fins"),
  scanner: making("sub_crafts:scanner"),
  radio: all(making(REPAIR_TOOL), (voyage) => repairRadio(voyage, REPAIR_TOOL)),
  seaglide: all(scanning("seaglide", "sub_vehicles:seaglide"), making("sub_vehicles:seaglide")),
  lifepod_3: all(wearing("sub_crafts:double_o2_tank"), searching("lifepod_3")),
  cutter: all(scanning("cutter", "sub_story:cutter"), making("sub_story:cutter")),
  wreck: searching("wreck"),
  builder: all(scanning("builder", BUILDER), making(BUILDER)),
  base: { makes: BASE, play: buildBase },
  bay: all(scanning("bay", BAY), making(BAY_ITEM), (voyage) => setOut(voyage, BAY_ITEM, BAY, 1)),
  seamoth: all(scanning("seamoth", SEAMOTH), making(SEAMOTH, buildVehicle)),
  lifepod_8: searching("lifepod_8"),
  lithium: all(searching("mountains"), fetching("sub_core:lithium", "enough for good")),
  depth_module: all(making(DEPTH_MODULE), fitting(DEPTH_MODULE)),
  reinforced_suit: wearing("sub_story:reinforced_suit"),
  rebreather: wearing("sub_story:rebreather"),
  tern: searching("cavern", "tern"),
  radiation_suit: wearing("sub_story:radiation_suit"),
  petrel: all(searching("petrel"), (voyage) => stockUp(voyage, "sub_core:hull_alloy")),
  angler: all(
    scanning("angler", ANGLER),
    making(ANGLER, buildVehicle),
    (voyage) => takeModule(voyage, SEAMOTH),
    fitting(DEPTH_MODULE),
  ),
  crystal: all(searching("reef"), fetching("sub_core:crystal", "enough for good")),
  abyss_module: all(
    goHome,
    (voyage) => takeModule(voyage, ANGLER),
    making(ABYSS_MODULE),
    fitting(ABYSS_MODULE),
  ),
  abyss_suit: wearing("sub_story:abyss_suit"),
  resonators: { makes: [RESONATOR, RESONATOR], play: (voyage) => make(voyage, RESONATOR, 2) },
  first_gate: all(wakeGate),
  second_gate: all(wakeGate),
  sign_out: all(useLectern),
  nickel: fetching("sub_core:nickel", "enough for good"),
  platform: all(making(PLATFORM_ITEM), (voyage) => setOut(voyage, PLATFORM_ITEM, PLATFORM, 2)),
  gantry: making("sub_story:rocket_gantry", buildStage),
  engine: making("sub_story:rocket_engine", buildStage),
  tanks: making("sub_story:rocket_tanks", buildStage),
  cabin: making("sub_story:rocket_cabin", buildStage),
};
