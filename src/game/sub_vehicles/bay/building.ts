import { Call, notify, playAt, splashAt } from "../../sub_core/index";
import { type Craft, craftsIn, EMPTY_WEAR, performCraft, titleOfCraft } from "../../sub_crafts/index";
import { fits, type Hull } from "../rules/sweep";
import { S } from "../text";
import { kinds } from "../vehicle/fleet";
import { newVehicleData } from "../vehicle/register";
import { blocksHulls } from "../waterway";
import { type BayView, type Job, RECIPE_TYPE } from "./record";

export const BUILD_SECONDS = 8;
const GHOST = "sub_vehicles:ghost";
const SMALL_HULL: Hull = [-1, -1, -1, 1, 1, 1];
/** From the bay's middle to the near side of what it builds. */
const CLEARANCE = 2.8;
/** The tip of the crane, in the bay's model. */
const NOZZLE = { x: 0, y: 3.1, z: 2.2 };
const EFFECT_SECONDS = 0.25;
const BEAM_DOTS = 14;
const IDLE_CLIP = { x: 0, y: 5 };
/** The crane's head swings to and fro once in it. */
const BUILD_CLIP = { x: 6, y: 8.5 };
const SWING_SECONDS = BUILD_CLIP.y - BUILD_CLIP.x;
const UNFOLD_SECONDS = 0.8;
const FALL_SECONDS = 0.45;

core.register_entity(GHOST, {
  initial_properties: {
    is_visible: false,
    pointable: false,
    static_save: false,
    use_texture_alpha: true,
    glow: 14,
  },
});

function nameOf(output: string): string {
  return string.match(output, "^%S+")[0]!;
}

function isEntity(output: string): boolean {
  return core.registered_entities[nameOf(output)] !== undefined;
}

core.register_on_mods_loaded(() => {
  for (const { output } of craftsIn(RECIPE_TYPE)) {
    const unknown = output.find((product) => !isEntity(product) && !ItemStack(product).is_known());
    if (unknown !== undefined)
      new Call("sub_crafts.register_craft", unknown).fail(
        'field "output" names no registered entity or item',
      );
  }
});

/** A place in the air beside the bay, with open water under it. The way that the bay faces is tried first. */
function findSite(bay: Position, facing: number, entity: string): Pick<Job, "site" | "yaw"> | undefined {
  const { hull = SMALL_HULL, surface_y = 0 } = kinds[entity]?.definition ?? {};
  for (let eighths = 0; eighths < 8; eighths++) {
    const yaw = facing + (eighths * Math.PI) / 4;
    const { x, z } = vector.add(bay, vector.multiply(core.yaw_to_dir(yaw), CLEARANCE + hull[5]));
    const site = { x, y: 0.9 - hull[1], z };
    const drop: Hull = [hull[0], hull[1] + surface_y - site.y - 0.5, hull[2], hull[3], hull[4], hull[5]];
    const isTaken = Object.values(kinds).some((kind) => kind!.keeper.near({ x, y: 0, z }, 2.5).length > 0);
    if (!isTaken && fits(site, drop, blocksHulls)) return { site, yaw };
  }
  return undefined;
}

/** Takes the ingredients and begins. Items among the products are handed over at once. Returns why it cannot. */
export function startBuilding(view: BayView, player: PlayerRef, craft: Craft): string | undefined {
  const { pos, data } = view.kept;
  const entities = craft.output.filter((output) => isEntity(output)).map((output) => nameOf(output));
  const items = craft.output.filter((output) => !isEntity(output));
  if (entities.length === 0) return performCraft(player, craft, pos, items);
  const place = findSite(pos, data.yaw, entities[0]!);
  if (place === undefined) return S("There is no open water beside the bay.");
  return performCraft(player, craft, pos, items, (wear) => {
    data.job = { ...place, title: titleOfCraft(craft), entities, charge: 1 - wear / EMPTY_WEAR, seconds: 0 };
    data.yaw = place.yaw;
    view.object.set_yaw(place.yaw);
    playAt("sub_vehicles_build", pos, 40);
  });
}

/** A blue hologram that turns solid, and a beam that plays over it from the crane. */
function showProgress(view: BayView, job: Job): void {
  const progress = job.seconds / BUILD_SECONDS;
  const looks = core.registered_entities[job.entities[0]!]?.initial_properties ?? {};
  if (view.ghost?.is_valid() !== true) {
    view.ghost = core.add_entity(job.site, GHOST);
    const { visual, mesh, textures, visual_size } = looks;
    view.ghost?.set_properties({ visual, mesh, textures, visual_size, is_visible: true });
    view.ghost?.set_yaw(job.yaw + Math.PI / 2);
  }
  const stage = Math.floor(progress * 8) / 8;
  view.ghost?.set_texture_mod(
    `^[colorize:#5fe3f5:${Math.round(230 * (1 - stage))}^[opacity:${Math.round(90 + 165 * stage)}`,
  );
  if (job.seconds < UNFOLD_SECONDS) return;
  const nozzle = vector.add(view.kept.pos, vector.rotate(NOZZLE, { x: 0, y: job.yaw, z: 0 }));
  const sweepAlong = vector.multiply(
    core.yaw_to_dir(job.yaw + Math.PI / 2),
    Math.sin((2 * Math.PI * job.seconds) / SWING_SECONDS) * 1.2,
  );
  const beam = vector.subtract(vector.offset(vector.add(job.site, sweepAlong), 0, -0.4, 0), nozzle);
  const spark = { glow: 14, texture: "sub_crafts_spark.png" };
  for (let dot = 0; dot <= BEAM_DOTS; dot++) {
    const pos = vector.add(nozzle, vector.multiply(beam, dot / BEAM_DOTS));
    core.add_particle({ ...spark, pos, size: 2, expirationtime: EFFECT_SECONDS * 1.4 });
  }
  core.add_particlespawner({
    ...spark,
    amount: 12,
    time: EFFECT_SECONDS,
    pos: vector.add(nozzle, beam),
    radius: 0.4,
    vel: { min: -0.8, max: 0.8 },
    exptime: { min: 0.2, max: 0.5 },
  });
}

function launch({ entities, site, yaw, charge, title }: Job): void {
  for (const entity of entities) {
    const kind = kinds[entity];
    if (kind !== undefined)
      kind.keeper.create(site, { ...newVehicleData(kind.definition, site), charge, yaw: yaw + Math.PI / 2 });
    else if (isEntity(entity)) core.add_entity(site, entity);
  }
  playAt("sub_vehicles_launch", site, 40);
  core.after(FALL_SECONDS, () => splashAt(site, 2.5));
  for (const object of core.get_objects_inside_radius(site, 32))
    if (object.is_player()) notify(object, S("@1 is ready.", title), "good");
}

function moveCrane(view: BayView, isWorking: boolean): void {
  if (view.isWorking === isWorking) return;
  view.object.set_animation(
    isWorking ? BUILD_CLIP : IDLE_CLIP,
    1,
    view.isWorking === undefined ? 0 : UNFOLD_SECONDS,
  );
  view.isWorking = isWorking;
}

/** One step of the bay's job, if it has one. Returns whether its record has changed. */
export function advanceJob(view: BayView, seconds: number): boolean {
  const { data } = view.kept;
  const { job } = data;
  moveCrane(view, job !== undefined);
  if (job === undefined) return false;
  job.seconds += seconds;
  view.sinceEffects += seconds;
  if (job.seconds >= BUILD_SECONDS) {
    data.job = undefined;
    view.ghost?.remove();
    launch(job);
  } else if (view.sinceEffects >= EFFECT_SECONDS) {
    view.sinceEffects = 0;
    showProgress(view, job);
  }
  return true;
}
