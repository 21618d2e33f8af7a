import { animate } from "../../../game/mobkit/index";
import { isWaterAt } from "../../../game/sub_core/index";
import { type Creature, registered_creatures } from "../../../game/sub_mobs/index";
import { inView } from "../admire";
import type { Stage } from "../stage";
import { directionOf } from "../view";

/** It swims on the spot, as a fish in a grav trap does. */
export function holdInPose(object: ObjectRef): void {
  const creature = object.get_luaentity() as Creature;
  creature._held_until = math.huge;
  animate(creature, "swim");
}

/** Some of a species, placed and turned as the camera sees it. */
type PassersBy = readonly [
  species: string,
  count: number,
  right: number,
  up: number,
  ahead: number,
  yaw: number,
];

const REEF_LIFE: readonly PassersBy[] = [
  ["peeper", 3, -3.2, 0.9, 5.5, -1.9],
  ["boomerang", 6, 5.2, 1.6, 8.5, 1.8],
  ["hoopfish_shoal", 2, -8, 3.2, 12, -1.5],
  ["boomerang_shoal", 1, 1.5, 1.6, 14, 1.5],
  ["bladderfish", 2, 3.2, -1.9, 5.5, 1.9],
  ["rabbitray", 1, -1.4, -2, 6, -2.1],
  ["gasopod", 1, 11, 0.6, 13, 2],
];

export const stageReefLife = (stage: Stage): void => stagePassersBy(stage, REEF_LIFE);

/** Puts creatures close before the camera, where the wild ones may happen not to be. */
export function stagePassersBy(stage: Stage, cast: readonly PassersBy[]): void {
  const heading = core.dir_to_yaw(directionOf(stage.view));
  for (const [name, count, right, up, ahead, yaw] of cast) {
    const { size } = registered_creatures[`sub_mobs:${name}`]!;
    for (let member = 0; member < count; member++) {
      const spread = size.z * 0.95 * Math.sqrt(member);
      const [x, y] = [Math.cos(member * 2.4) * spread, Math.sin(member * 2.4) * spread * 0.6];
      const pos = inView(stage.view, right + x, up + y, ahead + member * 0.3);
      if (!isWaterAt(pos)) continue;
      const object = stage.spawn(`sub_mobs:${name}`, pos);
      object.set_yaw(heading + yaw + 0.15 * Math.sin(member * 5));
      holdInPose(object);
    }
  }
}
