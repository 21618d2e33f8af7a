import { Call } from "../../runtime/checks";
import type {
  BiomePlan,
  DecorPlan,
  Habitat,
  SchemPlan,
  Shape,
  Site,
  SpawnerPlan,
  WorldPlan,
} from "../generator/plan";
import { isKindOfBiome, registered_biomes, type RegisteredBiome } from "../registry/biomes";
import { callOf } from "../registry/calls";
import {
  registered_decors,
  registered_landmarks,
  registered_schems,
  type RegisteredDecor,
  type RegisteredHabitat,
  type RegisteredSchem,
  type SchemSource,
} from "../registry/decorations";
import { registered_structures } from "../registry/places";
import { param2BySide, registered_spawners, type RegisteredSpawner, spawnerOf } from "../registry/spawners";
import { worldSeed } from "../seed";
import type { Place } from "../shape/layout";
import { seedAt } from "../shape/random";
import { currentSurvey } from "../survey";
import { Palette } from "./palette";
import { readShape } from "./shapes";

/** Every tile looks this far for schems that reach it, so a wider one would slow all generation. */
const SCHEM_REACH = 64;

/** Checks every name in the world's definitions, and boils them down to the generator's plan. */
export class Planner {
  private readonly survey = currentSurvey();
  private readonly names = this.survey.biomes;
  private readonly palette = new Palette(this.names.map((name) => registered_biomes[name]!.node_water));
  private readonly shapes: Shape[] = [];
  private readonly noises: NoiseParams[] = [];
  private readonly shapeBySource = new LuaTable<SchemSource, number | undefined>();

  plan(): WorldPlan<NoiseParams> {
    const ourCall = new Call("World generation");
    if (this.names.length === 0) ourCall.fail("every biome is not_generated");
    // Definitions that generate nothing are checked too.
    for (const biome of Object.values(registered_biomes)) this.planBiome(biome!);
    for (const spawner of registered_spawners) this.planSpawner(spawner);
    const biomes = this.names.map((name) => this.planBiome(registered_biomes[name]!));
    // A later definition goes first, so that a mod's decor gets the whole of its fill_ratio.
    for (const decor of registered_decors) {
      this.planDecor(decor, this.homeOf(decor));
      this.names.forEach((name, index) => {
        if (!isKindOfBiome(name, decor.biome)) return;
        biomes[index]!.decors[decor.type].unshift(this.planDecor(decor, registered_biomes[name]!));
      });
    }
    for (const schem of registered_schems) {
      const plan = this.planSchem(schem, this.homeOf(schem));
      this.names.forEach((name, index) => {
        if (isKindOfBiome(name, schem.biome)) biomes[index]!.schems[schem.type].unshift(plan);
      });
    }
    const landmarks = registered_landmarks.map((landmark): Site => {
      const { x, y, z } = landmark.pos;
      return { x, y, z, shape: this.shapeOf(callOf(landmark), landmark.schem), keepTerrain: false };
    });
    const { layout } = this.survey.terrain;
    layout.places.forEach((place) => landmarks.push(this.planPlace(place)));
    const { shapes, noises, palette } = this;
    const air = palette.id(ourCall, "", "air", "air");
    return {
      air,
      ignore: core.CONTENT_IGNORE,
      biomes,
      shapes,
      layout,
      landmarks,
      noises,
      traits: palette.traits,
    };
  }

  private planPlace(place: Place): Site {
    const { name, x, y, z, facing } = place;
    const structure = registered_structures[name]!;
    const index = this.survey.terrain.layout.places.filter((other) => other.name === name).indexOf(place) + 1;
    const { schem, offset_y = 0 } = structure;
    const source =
      typeof schem === "function"
        ? schem({ pos: { x, y, z }, facing, seed: seedAt(worldSeed(), x, y, z), index })
        : schem;
    return {
      x,
      y: y + 1 + offset_y,
      z,
      shape: this.shapeOf(callOf(structure), source ?? ""),
      keepTerrain: false,
    };
  }

  private homeOf(habitat: RegisteredHabitat): RegisteredBiome {
    return (
      registered_biomes[habitat.biome] ??
      callOf(habitat).fail(`field "biome" names "${habitat.biome}", which is not a registered biome`)
    );
  }

  private planBiome(biome: RegisteredBiome): BiomePlan {
    const id = (field: keyof RegisteredBiome & `node_${string}`): number =>
      this.palette.id(callOf(biome), `field "${field}"`, biome[field], biome.node_water);
    return {
      heat: biome.heat_point,
      height: biome.height_point,
      zone: biome.zone,
      water: id("node_water"),
      surface: id("node_water_surface"),
      top: id("node_top"),
      ridge: id("node_ridge"),
      stone: id("node_stone"),
      caveLevel: biome.cave_level,
      decors: { top: [], bottom: [], surface: [], underground: [] },
      schems: { top: [], bottom: [], surface: [], underground: [] },
    };
  }

  private planHabitat(habitat: RegisteredHabitat, water: string): Habitat {
    let placeOn: Habitat["placeOn"];
    for (const name of habitat.place_on ?? []) {
      placeOn ??= {};
      placeOn[this.palette.id(callOf(habitat), 'field "place_on"', name, water)] = true;
    }
    return {
      type: habitat.type,
      odds: -Math.log(1 - habitat.fill_ratio),
      inOpen: !habitat.not_surface,
      // All rock but a thin crust is below the cave level, so it would otherwise have nowhere to go.
      inCave: habitat.in_cave || habitat.type === "underground",
      lowest: habitat.y_min ?? -math.huge,
      highest: habitat.y_max ?? math.huge,
      noise: habitat.noise && this.noises.push(habitat.noise) - 1,
      placeOn,
    };
  }

  private planDecor(decor: RegisteredDecor, { node_water }: RegisteredBiome): DecorPlan {
    const call = callOf(decor);
    const spawner = spawnerOf(this.palette.node(call, 'field "decor"', decor.decor, node_water).name);
    return {
      ...this.planHabitat(decor, node_water),
      node: this.palette.id(call, 'field "decor"', decor.decor, node_water),
      param2: decor.param2,
      maxParam2: decor.max_param2,
      spawner: spawner && this.planSpawner(spawner),
    };
  }

  private planSpawner(spawner: RegisteredSpawner): SpawnerPlan {
    const call = callOf(spawner);
    const grown = this.palette.byBiome(call, "the name", spawner.name);
    return {
      grown,
      exposed: this.palette.byBiome(call, '"exposed"', spawner.exposed)[0]!,
      hidden: this.palette.byBiome(call, '"hidden"', spawner.hidden)[0]!,
      param2BySide: param2BySide(spawner, core.registered_nodes[core.get_name_from_content_id(grown[0]!)]!),
    };
  }

  private planSchem(schem: RegisteredSchem, home: RegisteredBiome): SchemPlan {
    const sources = (Array.isArray(schem.schem) ? schem.schem : [schem.schem]) as SchemSource[];
    if (sources.length === 0) callOf(schem).fail('field "schem" is an empty table');
    const shapes = sources.map((source) => this.shapeOf(callOf(schem), source));
    if (shapes.some((shape) => this.shapes[shape]!.reach > SCHEM_REACH)) {
      callOf(schem).fail(
        `field "schem" is wider than ${2 * SCHEM_REACH + 1} nodes. Register it as a structure`,
      );
    }
    return {
      ...this.planHabitat(schem, home.node_water),
      shapes,
      offsetY: schem.offset_y ?? 0,
      keepTerrain: schem.keep_terrain ?? false,
    };
  }

  private shapeOf(call: Call, source: SchemSource): number {
    const index =
      this.shapeBySource.get(source) ?? this.shapes.push(readShape(call, source, this.palette)) - 1;
    this.shapeBySource.set(source, index);
    return index;
  }
}
