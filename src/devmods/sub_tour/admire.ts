import { waterOf } from "../../game/sub_core/index";
import { directionOf, type View } from "./view";

const SEARCHED = vector.new(60, 24, 60);
/** The tangents of half the picture's width and height, less a margin. */
const HALF_WIDTH = 1.05;
const HALF_HEIGHT = 0.58;
const TOO_NEAR = 7;

interface Subject {
  readonly middle: Vector;
  readonly name: string;
  readonly height: number;
}

/** Node names, with the height of what each draws. */
export type Giants = Record<string, number>;

/** How far one can see along a ray, up to `distance`. */
function clearRun(from: Position, way: Position, distance: number): number {
  for (let run = 0; run < distance; run++) {
    const { name } = core.get_node({
      x: from.x + way.x * run,
      y: from.y + way.y * run,
      z: from.z + way.z * run,
    });
    if (waterOf(name) === undefined || core.registered_nodes[name]!.drawtype === "nodebox") return run;
  }
  return distance;
}

/** A point to the right of a view's eye, above it and ahead of it. */
export function inView(view: View, right: number, up: number, ahead: number): Vector {
  return vector.add(
    view.at,
    vector.rotate(vector.new(right, up, ahead), vector.dir_to_rotation(directionOf(view))),
  );
}

/** Highest with many kinds of subject large in the picture, and open water before the camera. */
function appeal(view: View, subjects: readonly Subject[]): number {
  const { at } = view;
  const [right, up] = [
    vector.subtract(inView(view, 1, 0, 0), at),
    vector.subtract(inView(view, 0, 1, 0), at),
  ];
  const sight = directionOf(view);
  let score = 0;
  for (const aside of [-1.2, -0.6, 0, 0.6, 1.2])
    score -= (18 - clearRun(at, vector.direction(at, inView(view, aside, 0, 1)), 18)) / 25;
  const sizes: Registry<number> = {};
  for (const { middle, name, height } of subjects) {
    const offset = vector.subtract(middle, at);
    const [ahead, distance] = [vector.dot(offset, sight), vector.length(offset)];
    if (distance < Math.max(TOO_NEAR, height * 1.4)) score -= ahead > -2 ? 1 : 0;
    else if (
      distance < 50 &&
      Math.abs(vector.dot(offset, right)) < ahead * HALF_WIDTH &&
      Math.abs(vector.dot(offset, up)) < ahead * HALF_HEIGHT &&
      clearRun(at, vector.divide(offset, distance), distance) > distance - 3
    )
      sizes[name] = (sizes[name] ?? 0) + Math.min(0.45, height / distance) ** 1.5;
  }
  return Object.values(sizes).reduce((sum: number, size) => sum + Math.sqrt(size!), score);
}

/** The best of some views of the giants round the first. They grow by chance, so only the map can tell. */
export function admire(views: readonly View[], giants: Giants): View {
  const { at } = views[0]!;
  const subjects = Object.entries(giants).flatMap(([name, height]) =>
    core
      .find_nodes_in_area(vector.subtract(at, SEARCHED), vector.add(at, SEARCHED), [`sub_core:${name}`])[0]
      .map((pos) => ({ middle: vector.offset(pos, 0, Math.min(4, height / 2), 0), name, height })),
  );
  let best = { view: views[0]!, score: -math.huge };
  for (const view of views) {
    const score = appeal(view, subjects);
    if (score > best.score) best = { view, score };
  }
  return best.view;
}

/** A scene's `reframe` that keeps near its view, so that little more map has to load. */
export function toward(giants: Giants): (this: void, view: View) => View {
  return (first) => {
    const views = [first];
    for (let step = 0; step < 7 * 5 * 3 * 3; step++) {
      const digit = (below: number, base: number): number => Math.floor(step / below) % base;
      const at = vector.offset(
        inView(first, (digit(1, 7) - 3) * 6, 0, digit(7, 5) * 7),
        0,
        (digit(35, 3) - 1) * 4,
        0,
      );
      const yaw = core.dir_to_yaw(directionOf(first)) + (digit(105, 3) - 1) * 0.35;
      const look = vector.offset(vector.add(at, vector.multiply(core.yaw_to_dir(yaw), 24)), 0, -3, 0);
      if (at.y < -4) views.push({ at: vector.round(at), look: vector.round(look) });
    }
    return admire(views, giants);
  };
}
