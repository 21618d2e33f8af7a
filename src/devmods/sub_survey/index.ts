import { currentSurvey, registered_biomes, registered_waters, worldSeed } from "../../game/sub_core/index";
import { waypoint_pairs } from "../../game/sub_nav/index";
import { type Hall, type Place, REPORT_FILE, type Survey, type SurveyedBiome } from "./report";

function english(text: string): string {
  return core.get_translated_string("en", text);
}

function surveyBiome(name: string): SurveyedBiome {
  const biome = registered_biomes[name]!;
  const colour = biome.map_color ?? registered_waters[biome.node_water]?.color ?? "#808080";
  return {
    title: english(biome.name),
    heat: biome.heat_point,
    height: biome.height_point,
    zone: biome.zone,
    colour: core.colorspec_to_colorstring(colour)!.slice(0, 7),
  };
}

function places(): Place[] {
  const found: Place[] = [];
  for (const [pos, { name }] of waypoint_pairs())
    found.push({ title: english(name ?? ""), x: pos.x, z: pos.z });
  return found;
}

function halls(): Hall[] {
  return currentSurvey()
    .terrain.layout.caverns.flatMap((cavern) => cavern.halls)
    .map(({ x, y, z, radius, biome }) => ({ x, y, z, radius, biome }));
}

function report(): void {
  const survey: Survey = {
    seed: worldSeed(),
    biomes: currentSurvey().biomes.map((name) => surveyBiome(name)),
    places: places(),
    halls: halls(),
  };
  core.safe_file_write(`${core.get_worldpath()}/${REPORT_FILE}`, core.write_json(survey)[0]!);
  core.log("action", `Wrote ${REPORT_FILE}`);
}

// In the second step, because the first sets the waypoints.
core.after(0, () => core.after(0, report));
