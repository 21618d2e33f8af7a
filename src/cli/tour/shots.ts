import { InvalidArgumentError } from "commander";
import { UserError } from "../errors";
import type { Point, SceneInfo, Shot } from "./director";
import type { Size } from "./frame";

/** Leaves the whole view inside the engine's map, which ends near 31,000. */
const MAP_LIMIT = 30_000;
const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)$/;

export interface ShotOptions {
  scene?: string[];
  at?: Point;
  look?: Point;
  time?: number;
  hud?: boolean;
}

/** Reads `x,y,z`, also as the engine prints it: `(1, 2, 3)`. */
export function parsePoint(typed: string): Point {
  const parts = typed
    .trim()
    .replace(/^\((.*)\)$/, "$1")
    .replaceAll("−", "-")
    .trim()
    .split(/\s*,\s*|\s+/);
  if (
    parts.length !== 3 ||
    !parts.every((part) => DECIMAL.test(part) && Math.abs(Number(part)) <= MAP_LIMIT)
  ) {
    throw new InvalidArgumentError(
      `A position is x,y,z, each from -${MAP_LIMIT} to ${MAP_LIMIT}, such as 10,-5.5,0.`,
    );
  }
  const [x, y, z] = parts.map(Number) as [number, number, number];
  return { x, y, z };
}

export function formatPoint({ x, y, z }: Point): string {
  return [x, y, z].map((part) => Number(part.toFixed(2))).join(",");
}

/** The least is wider than the window in which a scene loads, which is how the server tells them apart. */
const SIZES = { least: { width: 480, height: 270 }, most: { width: 3840, height: 2160 } };

export function parseSize(typed: string): Size {
  const [width = 0, height = 0] = /^\s*(\d+)\s*[x×]\s*(\d+)\s*$/i.exec(typed)?.slice(1).map(Number) ?? [];
  const { least, most } = SIZES;
  if (width >= least.width && width <= most.width && height >= least.height && height <= most.height)
    return { width, height };
  throw new InvalidArgumentError(
    `A size is WIDTHxHEIGHT, from ${least.width}x${least.height} to ${most.width}x${most.height}, such as 1920x1080.`,
  );
}

/** Reads a fraction of the day or a clock time. */
export function parseTime(typed: string): number {
  const text = typed.trim();
  const clock = /^(\d\d?):([0-5]\d)$/.exec(text);
  const time = clock
    ? (Number(clock[1]) + Number(clock[2]) / 60) / 24
    : DECIMAL.test(text)
      ? Number(text)
      : NaN;
  if (time >= 0 && time <= 1) return time;
  throw new InvalidArgumentError(
    "A time is a fraction of the day, such as 0.5 for noon, or a clock time such as 18:30.",
  );
}

/** The pictures that the options ask for: the named scenes and the free view, or else every scene. */
export function chooseShots(
  { scene: typed = [], at, look, time, hud }: ShotOptions,
  scenes: SceneInfo[],
): Shot[] {
  const known = scenes.map(({ name }) => name);
  const names = new Set(typed.flatMap((list) => list.split(",")).map((name) => name.trim().toLowerCase()));
  for (const name of names) {
    if (!known.includes(name))
      throw new UserError(`There is no scene "${name}". The scenes are: ${known.join(", ")}.`);
  }
  if (!at !== !look) throw new UserError("A view of your own needs both --at and --look.");
  const shots: Shot[] = [...(names.size > 0 || at ? names : known)].map((name) => ({ name, time, hud }));
  if (!at || !look) return shots;
  if (formatPoint(at) === formatPoint(look)) throw new UserError("--look must differ from --at.");
  return [...shots, { name: "view", view: { at, look }, time, hud }];
}
