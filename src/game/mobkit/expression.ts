import { lerp, play_sound } from "../sub_core/index";
import type { Choice, Mob, Varying } from "./types";

function choose<T>(choice: Choice<T> | undefined): T | undefined {
  const list = choice as readonly T[];
  return type(choice) === "table" && list.length > 0 ? list[math.random(list.length) - 1] : (choice as T);
}

function roll(value: Varying | undefined): number | undefined {
  return typeof value === "object" ? lerp(value[0], value[1], math.random()) : value;
}

/** Does nothing if the clip is playing already, or the creature has none by that name. */
export function animate(self: Mob, name: string): void {
  if (self._clip === name) return;
  const clip = choose(self.animation?.[name]);
  if (clip === undefined) return;
  self._clip = name;
  self.object.set_animation(clip.range, clip.speed, clip.frame_blend ?? 0, clip.loop ?? true);
}

/** Returns the sound's handle, if the creature has a sound by that name. */
export function make_sound(self: Mob, name: string): number | undefined {
  const chosen = choose(self.sounds?.[name]);
  if (chosen === undefined || !self.object.is_valid()) return undefined;
  const cry = typeof chosen === "string" ? { name: chosen } : chosen;
  return play_sound(cry.name, {
    object: self.object,
    gain: roll(cry.gain),
    pitch: roll(cry.pitch),
    fade: roll(cry.fade),
    max_hear_distance: cry.max_hear_distance,
    loop: cry.loop,
  });
}
