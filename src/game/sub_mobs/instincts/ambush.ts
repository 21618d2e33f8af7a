import { get_terrain_height, make_sound, queue_high } from "../../mobkit/index";
import { eyesOf, hudOf, notify, uptime, everyPlayer, perPlayer } from "../../sub_core/index";
import { between } from "../chance";
import { isClear, middleOf } from "../combat/bodies";
import { targetOf } from "../combat/chasing";
import { puff } from "../combat/effects";
import { explode, gapTo, isPassive, tryBite } from "../combat/harm";
import type { Creature, Instinct } from "../creatures/definition";
import { hover, pose, swim } from "../motion/swimming";
import { S } from "../text";
import { startHunt, type Temper } from "./hunting";
import { isFreeFor, isReady, PRIORITY, sate, victimInSight } from "./urges";

const LURK_SECONDS = 45;

function raiseSand(self: Creature): void {
  puff("sub_mobs_sand.png", self.object.get_pos()!, {
    amount: 30,
    radius: 1.4,
    speed: 2,
    size: 12,
    seconds: 2.5,
  });
}

/** Lies half buried in the floor, and bursts out at a diver who comes within the temper's range. */
export function lurk(temper: Temper = {}): Instinct {
  return (self) => {
    if (!isFreeFor(self, PRIORITY.rest) || !isReady(self, "lurk")) return;
    sate(self, "lurk", 3);
    const start = self.object.get_pos()!;
    const floor = get_terrain_height(start, 12);
    if (floor === undefined) return;
    const bed = vector.add(
      { ...start, y: floor },
      vector.multiply(core.yaw_to_dir(self.object.get_yaw()), 2),
    );
    const until = self.time_total + LURK_SECONDS * between(0.5, 1.5);
    let [buried, lookAt] = [false, 0];
    const task = (): boolean => {
      sate(self, "lurk", 12);
      if (self.time_total > until) return true;
      const pos = self.object.get_pos()!;
      const height = pos.y - (get_terrain_height(pos, 12) ?? floor);
      if (height > 1.5) return !swim(self, bed, { speed: self.species.speed });
      hover(self);
      self.object.set_velocity({ x: 0, y: -1, z: 0 });
      if (!buried && height < 0.3) raiseSand(self);
      buried ||= height < 0.3;
      if (self.time_total < lookAt || !isReady(self, "hunt")) return false;
      lookAt = self.time_total + 0.4;
      const diver = victimInSight(self, temper.range ?? self.view_range);
      if (diver === undefined) return false;
      raiseSand(self);
      self.object.set_velocity({ x: 0, y: 5, z: 0 });
      startHunt(self, diver, temper);
      return true;
    };
    queue_high(self, task, PRIORITY.rest);
  };
}

const TRANCE_SECONDS = 9;
/** The cosine of the widest angle at which a diver is still looking at it. */
const GAZE = 0.7;
/** A client brakes a diver within a tenth of a second, so the pull is a train of tugs, in nodes a second. */
const TUG = 2.7;
const TUG_SECONDS = 0.09;

const tranceOf = perPlayer(() => ({ until: 0 }));

// Cleared here and not by the creature, which may die or be unloaded at any moment.
everyPlayer(0.25, (player) => {
  if (tranceOf(player).until < uptime()) hudOf(player).remove("trance");
});

function isGazing(player: PlayerRef, pos: Position): boolean {
  const eyes = eyesOf(player);
  return vector.dot(player.get_look_dir(), vector.direction(eyes, pos)) > GAZE && isClear(eyes, pos);
}

/** Draws in a diver who looks at it, and bites. Looking away or striking it breaks the spell. */
export function lure(): Instinct {
  return (self) => {
    if (!isFreeFor(self, PRIORITY.hunt) || !isReady(self, "lure")) return;
    const diver = victimInSight(self, self.view_range);
    if (
      diver === undefined ||
      diver.get_attach()[0] !== undefined ||
      !isGazing(diver, self.object.get_pos()!)
    )
      return;
    make_sound(self, "warn");
    notify(diver, S("Such colours. Come closer... Look away!"), "warning");
    const [start, woundsBefore] = [self.time_total, self.wounds];
    let tugAt = start;
    const task = (): boolean => {
      sate(self, "lure", 12);
      const pos = self.object.get_pos()!;
      const held = targetOf(self, diver) === diver && isGazing(diver, pos) && !isPassive();
      if (!held || self.wounds > woundsBefore || self.time_total > start + TRANCE_SECONDS) return true;
      const middle = middleOf(diver);
      pose(self, "attack", 1);
      if (gapTo(self, diver) > 2) hover(self, middle);
      else swim(self, middle, { speed: self.species.sprint });
      if (self.time_total >= tugAt) {
        tugAt = self.time_total + TUG_SECONDS;
        diver.add_velocity(vector.multiply(vector.direction(middle, pos), TUG));
      }
      tranceOf(diver).until = uptime() + 0.5;
      hudOf(diver).set("trance", {
        type: "image",
        position: { x: 0.5, y: 0.5 },
        scale: { x: -100, y: -100 },
        text: "sub_core_vignette.png^[multiply:#b050ff^[opacity:200",
        z_index: -360,
      });
      return self.time_total > start + 1 && tryBite(self, diver);
    };
    queue_high(self, task, PRIORITY.hunt);
  };
}

/** Shrieks, rushes at a diver, and bursts on arrival or after `fuse` seconds. */
export function detonate(fuse: number): Instinct {
  return (self) => {
    const diver = isFreeFor(self, PRIORITY.hunt) ? victimInSight(self, self.view_range) : undefined;
    if (diver === undefined) return;
    make_sound(self, "warn");
    pose(self, "attack", 0.8);
    const start = self.time_total;
    const task = (): boolean => {
      const [target, age] = [targetOf(self, diver), self.time_total - start];
      if (target !== undefined && age < 0.8) {
        hover(self, middleOf(target));
        return false;
      }
      if (target !== undefined && age < fuse && gapTo(self, target) > 0)
        return !swim(self, middleOf(target), { speed: self.species.sprint, clip: "fast" });
      explode(self);
      self.object.remove();
      return true;
    };
    queue_high(self, task, PRIORITY.hunt);
  };
}
