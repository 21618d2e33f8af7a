import { make_sound, rot_to_dir } from "../../mobkit/index";
import { deployable, describe, playAt, registerItem, uptime } from "../../sub_core/index";
import { between } from "../chance";
import { puff } from "../combat/effects";
import { harmAround, isPassive } from "../combat/harm";
import { tryCatch } from "../creatures/catching";
import type { Instinct } from "../creatures/definition";
import { register_creature } from "../creatures/register";
import { flee, herd } from "../instincts/index";
import { threatTo } from "../instincts/peaceful";
import { isReady, sate } from "../instincts/urges";
import { in_water } from "../motion/water";
import { pose } from "../motion/swimming";
import { S } from "../text";
import { SHALLOWS } from "./habitats";

const POD = "sub_mobs:gas_pod";
const POD_ITEM = "sub_mobs:item_gas_pod";
const CLOUD = "sub_mobs:gas_cloud";
const FUSE_SECONDS = 3;
const CLOUD_SECONDS = 6;
const STING_SECONDS = 1.5;
const POISON = { range: 2.5, damage_groups: { gas: 1 } };
const PODS = 3;

interface Timed extends LuaEntity {
  age: number;
}

core.register_entity<Timed>(CLOUD, {
  initial_properties: { is_visible: false, pointable: false, static_save: false },
  age: 0,
  on_activate() {
    this.object.set_armor_groups({ immortal: 1 });
  },
  on_step(dtime) {
    const before = Math.ceil(this.age / STING_SECONDS);
    this.age += dtime;
    if (this.age > CLOUD_SECONDS) return this.object.remove();
    if (Math.ceil(this.age / STING_SECONDS) === before) return;
    const pos = this.object.get_pos()!;
    puff("sub_mobs_gas.png", pos, { amount: 12, radius: 1.8, speed: 0.5, size: 16, seconds: 3, glow: 6 });
    harmAround(this.object, pos, POISON, () => 1);
  },
});

core.register_entity<Timed>(POD, {
  initial_properties: {
    visual: "mesh",
    mesh: "sub_mobs_gas_pod.glb",
    textures: ["sub_mobs_gas_pod.png"],
    glow: 10,
    physical: true,
    collide_with_objects: false,
    collisionbox: [-0.15, -0.15, -0.15, 0.15, 0.15, 0.15],
    selectionbox: [-0.35, -0.35, -0.35, 0.35, 0.35, 0.35],
    static_save: false,
  },
  _hovertext: S("Gas pod\nClick: take it before it bursts"),
  _small: true,
  _catchable: true,
  age: 0,
  on_step(dtime) {
    const { object } = this;
    if ((this._held_until ?? 0) < uptime())
      object.set_velocity(vector.multiply(object.get_velocity(), Math.exp(-1.5 * dtime)));
    this.age += dtime;
    if (this.age < FUSE_SECONDS) return;
    const pos = object.get_pos()!;
    playAt("sub_mobs_gas_burst", pos);
    object.remove();
    core.add_entity(pos, CLOUD);
  },
  on_punch(puncher) {
    tryCatch(this, puncher, POD_ITEM);
    return true;
  },
  on_rightclick(clicker) {
    tryCatch(this, clicker, POD_ITEM);
  },
});

registerItem(POD_ITEM, {
  description: describe(S("Gas pod"), S("Right click: let it go, and swim clear. It bursts into poison.")),
  ...deployable((pos, player) =>
    core.add_entity(pos, POD)?.set_velocity(vector.multiply(player.get_look_dir(), 4)),
  ),
});

const vent: Instinct = (self) => {
  if (!isReady(self, "vent") || threatTo(self, 5) === undefined || isPassive()) return;
  sate(self, "vent", 12);
  make_sound(self, "warn");
  pose(self, "attack", 1);
  const body = self.object.get_pos()!;
  const back = vector.multiply(rot_to_dir(self.object.get_rotation()), -1);
  const tail = vector.add(body, back);
  for (let pod = 0; pod < PODS; pod++) {
    const way = vector.add(back, vector.random_direction());
    core.add_entity(in_water(tail) ? tail : body, POD)?.set_velocity(vector.multiply(way, between(1.5, 3)));
  }
};

register_creature("sub_mobs:gasopod", {
  title: S("Gasopod"),
  family: S("Grazers"),
  scan: S(
    "A placid grazer that ferments its food in its tail. Crowd it and it lets go of a few pods, which burst after three seconds. The mask-like face filters out its own poison.\n\nA pod that is picked up in time keeps.",
  ),
  size: { x: 1.3, y: 1.3, z: 3 },
  hp: 50,
  speed: 0.8,
  sprint: 1.8,
  turn: 0.8,
  pace: 0.5,
  glow: 4,
  armor_groups: { gas: 0 },
  voice: { call: "sub_mobs_gasopod", range: 32, every: 25 },
  instincts: [vent, flee(4), herd(8)],
  habitats: [
    {
      biomes: [SHALLOWS],
      stock: 3,
      chance: 0.2,
      count: 2,
      count_max: 3,
      dist: 46,
      dist_min: 18,
      above_floor: [3, 8],
      height_max: -3,
    },
  ],
});
