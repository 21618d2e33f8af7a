import { group, lathe, type Shape, type Vec2, type Vec3 } from "../mesh";
import { step, type Ramp } from "../paint";
import { hide } from "./hide";

export interface Eye {
  readonly at: Vec3;
  readonly radius: number;
  readonly iris: Ramp;
  /** The skin behind and around it. */
  readonly lid: Ramp;
  /** Degrees from straight ahead towards +x; 75 if left out. */
  readonly turn?: number;
  /** Degrees upwards. */
  readonly tilt?: number;
  /** The pupil's half width and half height, as shares of the radius. */
  readonly pupil?: Vec2;
  /** Lowers the lid towards the nose. */
  readonly scowl?: boolean;
  readonly sides?: number;
  /** Multiplies the model's pixels per node. */
  readonly detail?: number;
}

const PUPIL = "#08081c";

/** A bulging right eye; 4 triangles for each of its sides. */
export function eye(design: Eye): Shape {
  const { at, radius, iris, lid, scowl, turn = 75, tilt = 0, sides = 6, detail = 2 } = design;
  const [wide, tall] = design.pupil ?? [0.44, 0.44];
  const facingForward = (...profile: Vec2[]): Shape => lathe(profile, sides).rotate(90, 0, 0);
  const edge = Math.cos(Math.PI / sides);
  const front = facingForward([1, 0], [0.62, 0.36], [0, 0.48])
    .projected("z")
    .paint(({ local: [x, y] }) => {
      const reach = Math.hypot(x, y) / edge;
      const brow = scowl ? y - 0.42 - 0.5 * x : -1;
      if (reach > 0.93 || brow > 0) return step(lid, brow > 0.2 ? 1 : 0);
      if (!scowl && Math.hypot(x + 0.2, y - 0.26) < 0.15) return "#ffffff";
      if (Math.hypot(x / wide, y / tall) < 1) return PUPIL;
      return step(iris, reach > 0.78 ? 3 : y < -0.25 ? 5 : 4);
    });
  return group(front.detail(detail), facingForward([0, -1], [1, 0]).paint(hide(lid)))
    .scale(radius)
    .rotate(-tilt, turn, 0)
    .move(...at);
}
