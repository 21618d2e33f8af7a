import { deployable, describe, give, Keeper, type Kept, mayChange, pointedKept } from "../../sub_core/index";
import { refuse, registerItem, registerRetired } from "../../sub_core/index";
import { openWorkstation } from "../../sub_crafts/index";
import { move_waypoint, remove_waypoint, set_waypoint } from "../../sub_nav/index";
import { afloat } from "../rules/steering";
import type { Hull } from "../rules/sweep";
import { storage } from "../storage";
import { S } from "../text";
import { advanceJob, BUILD_SECONDS, startBuilding } from "./building";
import { BAY, BAY_FIELDS, BAY_ITEM, type Bay, type BayView, FLOATING_Y, RECIPE_TYPE } from "./record";

const TITLE = S("Mobile vehicle bay");
const RISING_SPEED = 3;
const DECK: Hull = [-1.1, -0.4, -1.1, 1.1, 0.35, 1.1];

function newBay(pos: Position, yaw: number): Bay {
  return { yaw, waypoint: set_waypoint(pos, { name: TITLE, image: "waypoint_bay.png", dist: 8 }) };
}

function isAfloat({ pos }: Kept<Bay>): boolean {
  return Math.abs(pos.y - FLOATING_Y) < 0.2;
}

function hoverText(bay: Kept<Bay>): string {
  const { job } = bay.data;
  if (job !== undefined)
    return S("Building @1: @2%", job.title, Math.floor((100 * job.seconds) / BUILD_SECONDS));
  return S("@1\nRight click: build. Left click: pack up", TITLE);
}

function float({ object, kept }: BayView, seconds: number): void {
  const pos = object.get_pos()!;
  const before = object.get_velocity().y;
  // A slow step has carried it past the surface.
  if (before > 0 && pos.y > FLOATING_Y) {
    pos.y = FLOATING_Y;
    object.move_to(pos, true);
  }
  const height = pos.y - FLOATING_Y;
  const rise = Math.abs(height) < 0.03 ? 0 : afloat(RISING_SPEED, before, height, seconds);
  if (rise !== before) object.set_velocity({ x: 0, y: rise, z: 0 });
  if (vector.equals(pos, kept.pos)) return;
  bays.move(kept, pos);
  move_waypoint(kept.data.waypoint, pos);
}

function use(view: BayView, player: PlayerRef): void {
  const { kept } = view;
  if (kept.data.job !== undefined) return refuse(player, S("The bay is busy."));
  if (!isAfloat(kept))
    return refuse(player, S("The bay works only at the surface. It needs open water above it."));
  openWorkstation(player, {
    type: RECIPE_TYPE,
    title: TITLE,
    // The form closes when a job begins, for all who have it open, so that they can watch.
    place: () => (view.object.is_valid() && kept.data.job === undefined ? kept.pos : undefined),
    make: (maker, craft) => {
      const refusal = startBuilding(view, maker, craft);
      bays.save(kept);
      return refusal;
    },
  });
}

export function hasBay(): boolean {
  return bays.all().length > 0;
}

export function removeBay(bay: Kept<Bay>): void {
  remove_waypoint(bay.data.waypoint);
  bays.remove(bay);
}

const bays: Keeper<Bay, BayView> = new Keeper<Bay, BayView>({
  entity: BAY,
  storage,
  version: 1,
  fields: BAY_FIELDS,
  adopt: (_staticdata, pos) => newBay(pos, 0),
  view: {
    initial_properties: {
      visual: "mesh",
      mesh: "sub_vehicles_bay.glb",
      textures: ["sub_vehicles_bay_model.png"],
      physical: true,
      collisionbox: [...DECK],
      selectionbox: [-1.1, -0.4, -1.1, 1.1, 1.2, 1.1],
      glow: 4,
    },
    sinceEffects: 0,
    _hovertext: (_held, _player, pointed) => hoverText(pointedKept<Bay>(pointed)!),
    on_activate() {
      this.object.set_yaw(this.kept.data.yaw);
    },
    on_deactivate() {
      this.ghost?.remove();
    },
    on_step(seconds) {
      float(this, seconds);
      const finishing = this.kept.data.job;
      if (!advanceJob(this, seconds)) return;
      // The job must end in the same save as that in which its vehicle begins.
      if (finishing === this.kept.data.job) bays.move(this.kept, this.kept.pos);
      else bays.save(this.kept);
    },
    on_rightclick(player) {
      if (core.is_player(player) && mayChange(player, this.kept.pos)) use(this, player);
    },
    on_punch(player) {
      if (!core.is_player(player) || !mayChange(player, this.kept.pos)) return true;
      if (this.kept.data.job !== undefined) refuse(player, S("The bay is busy."));
      else if (give(player, BAY_ITEM)) removeBay(this.kept);
      return true;
    },
  },
});

registerItem(BAY_ITEM, {
  description: describe(TITLE, S("Right click: set it out. It floats up, and builds vehicles.")),
  inventory_image: "sub_vehicles_bay.png",
  stack_max: 1,
  ...deployable((pos, player) => void bays.create(pos, newBay(pos, player.get_look_horizontal()))),
});

// Old maps hold the bay's console as an entity of its own.
registerRetired("sub_vehicles:constructor_console");
