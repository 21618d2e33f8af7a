// What fell from the ship over the crash zone. Each piece stands in the ground at y = 0.
import { group, series, sheet, tube, type Shape } from "../kit/mesh";
import { lerp, Random } from "../kit/paint";
import { strands, tuft } from "./growth";
import { onSection, round, spaced } from "./loft";
import { CABLES, PIPES, RIB, strut, truss } from "./machinery";
import { EDGE, FLAME, fromTear, PEARL, relief, RUST, tornEdge, weathered } from "./plating";
import { solid, Swatch } from "./swatch";

const RUST_WEED = strands(RUST);

/** Torn on three sides. Its foot is in the ground. */
const SHARD = new Swatch(12, 16, 12, (across, down, x, y) => {
  const intact = fromTear(
    Math.min(across - 1.3, 10.7 - across, down - 1.2 - across * 0.25),
    across * 1.5,
    down,
    1.5,
  );
  if (intact < EDGE) return tornEdge(intact);
  const isPainted = (down > 7 && down < 9.2) || (down > 9.7 && down < 10.2);
  return weathered(
    isPainted ? FLAME : PEARL,
    0.8 - down / 40 + relief(x, y, 44, 22),
    0.72 - intact / 6,
    down / 26 - 0.1,
    across,
    down,
    x,
    y,
  );
});

/** Plating of a hull of this radius, between two turns, on ribs that go on to `reach`. */
function plating(
  radius: number,
  length: number,
  from: number,
  to: number,
  reach: number,
  random: Random,
): Shape {
  const section = round(radius);
  const piece = (half: number, top: number): Shape =>
    sheet(spaced(top, to, 6).map((turn) => [-half, half].map((x) => onSection(section, x, turn))));
  const ribs = [-0.36, 0, 0.36].map((along) => {
    const tip = lerp(from, reach, random.range(0.45, 1));
    const path = spaced(to, tip, 11).map((turn) =>
      onSection(round(radius - 0.35), along * length * (1 + (to - turn) ** 2 * 0.1), turn),
    );
    const weed = tuft(RUST_WEED, path[random.int(7, 10)]!, -random.range(1.5, 2.6));
    return group(RIB.on(tube(path, 0.38, 4)), weed);
  });
  const tie = strut(
    PIPES[0],
    0.26,
    onSection(round(radius - 0.8), -length * 0.55, from),
    onSection(round(radius - 0.8), length * 0.6, from + 0.03),
  );
  return group(
    SHARD.on(piece(length / 2, from)),
    solid(piece(length * 0.35, lerp(from, to, 0.2))),
    ribs,
    tie,
  );
}

export function debris(): Record<string, Shape> {
  const random = new Random("debris");
  return {
    hull_shard: plating(17, 9, 0.3, 0.58, 0.22, random).move(0, 0.5, 15.5).rotate(0, 0, 9),
    hull_frames: plating(6.5, 12, 0.02, 0.75, -0.75, random)
      .scale(1, 1.25, 1)
      .move(0, 1.2, 0)
      .rotate(0, 0, -6),
    bent_truss: group(
      solid(
        tube(
          [
            [-1, -4, 0],
            [0.6, 6.5, 0],
          ],
          0.02,
          3,
        ),
      ),
      truss([-4, 0.7, 0], [7, 0.7, 0], 1.4).rotate(0, 0, 81),
      truss([0.4, 7.2, 0], [6.5, 5.4, 1.5], 1.3),
      series(3, (index) =>
        strut(
          CABLES[index]!,
          0.07,
          [1 + index, 6, 0.3],
          [2 + index, 3.6 - index * 0.4, 0.6],
          [4.4 + index * 0.6, 4.5 - (index % 2) * 3, 1],
        ),
      ),
      tuft(RUST_WEED, [3, 6.5, 0.6], 1.5),
    ),
  };
}
