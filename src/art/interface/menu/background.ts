// The menu's seascape, painted at half size with the game's own ground and plants.
import {
  Canvas,
  cells,
  clouds,
  curve,
  ellipse,
  mix,
  noise,
  Random,
  shade,
  smoothstep,
  stroke,
} from "../../kit/paint";
import type { Colour, Point } from "../../kit/paint";
import { coralAmber, coralAzure, coralRose } from "../../world/ground/corals";
import { sandstone } from "../../world/ground/rock";
import { sand } from "../../world/ground/sand";
import { seaFan, seaWhip, staghorn } from "../../world/plants/corals";
import * as flowers from "../../world/plants/flowers";
import { bloodGrass, bloodReed, pinkBloodGrass, ribbonWeed, shallowsGrass } from "../../world/plants/grasses";
import { bushyCreepvine, creepvineStem, creepvineTip, creepvineWithCluster } from "../../world/plants/kelp";
import { glowFrond, seaLantern } from "../../world/plants/luminous";
import { bubbles, diver, HEIGHT, leviathan, lifepod, openWater, school, veil, WIDTH } from "./scenery";

const DISTANT: Colour = "#0a3c74";

function plant(layer: Canvas, sprite: Canvas, ...roots: Point[]): void {
  for (const [x, y] of roots) layer.draw(sprite, x - sprite.width / 2, y - sprite.height);
}

/** Covers a rough mass with a ground texture, sunlit on top and shaded below. */
function mass(layer: Canvas, skin: Canvas, roughness: number, draw: (outline: Canvas) => void): void {
  const outline = new Canvas(WIDTH, HEIGHT + 40);
  draw(outline);
  const ledges = noise("ledges", WIDTH, 24, 90);
  const inside = (x: number, y: number): boolean =>
    outline.has(Math.min(WIDTH - 1, Math.max(0, x + (ledges(x, y) - 0.5) * roughness)), y);
  layer.fill((x, y) => {
    if (!inside(x, y)) return undefined;
    const lit = [2, 5].filter((reach) => !inside(x + reach / 2, y - reach)).length;
    const buried = [9, 18, 30].filter((reach) => inside(x + reach * 0.6, y - reach)).length;
    return mix(
      shade(skin.get(x, y), lit * 0.16),
      "#1a3c78",
      buried * 0.13 + (inside(x - 2, y + 4) ? 0 : 0.25),
    );
  });
}

function ridge(layer: Canvas, seed: string, level: number, height: number): void {
  const line = clouds(seed, WIDTH, 6);
  layer.fill((x, y) => (y > level - line(x, y / 6) * height - Math.abs(x - 250) / 7 ? DISTANT : undefined));
}

function farKelp(layer: Canvas, random: Random, from: number, to: number): void {
  for (let x = from; x < to; x += random.range(13, 26)) {
    const top = random.range(60, 130);
    const path = curve([x, 230], [x - 12, 170], [x + 12, 130], [x - 5, top]);
    stroke(layer, path, 2, DISTANT);
    for (let t = 0.1, side = 1; t <= 1; t += 0.04, side = -side) {
      const [px, py] = path(t);
      stroke(layer, curve([px, py], [px + side * 6, py - 2], [px + side * 7, py - 10]), [3.4, 1], DISTANT);
    }
  }
}

function kelp(layer: Canvas, x: number, foot: number, nodes: number): void {
  const pieces = [creepvineStem, bushyCreepvine, creepvineWithCluster, bushyCreepvine, creepvineStem];
  for (let node = 0; node < nodes; node++) {
    const sprite = (node === nodes - 1 ? creepvineTip : pieces[(node + x) % pieces.length]!)();
    const top = foot - 32 * (node + 1);
    const rise = sprite.height - 32;
    layer.rect(x - 64, top - rise, 128, sprite.height, (px, y) =>
      sprite.get(px - x + sprite.width / 2 + Math.sin(y / 26 + x) * 4, y - top + rise),
    );
  }
}

function middleDistance(layer: Canvas): void {
  const rock = sandstone();
  mass(layer, rock, 12, (outline) => {
    stroke(
      outline,
      curve([62, 250], [50, 95], [170, 100], [182, 235]),
      (t) => 22 + Math.abs(t - 0.55) * 44,
      DISTANT,
    );
    ellipse(outline, [372, 226], 62, 32, DISTANT);
  });
  plant(layer, shallowsGrass(), [92, 137], [146, 146], [340, 204]);
  plant(layer, flowers.violetBeau(), [128, 134]);
  plant(layer, ribbonWeed(), [366, 200]);
  plant(layer, flowers.bluePalm(), [108, 130]);
  kelp(layer, 402, 215, 5);
}

function seabed(layer: Canvas): void {
  const skin = sand();
  const caustics = cells("caustics", WIDTH, 12, 20);
  layer.fill((x, y) => {
    const down = y - 219 - Math.sin(x / 47) * 4;
    if (down < 0) return undefined;
    const [u, v] = [240 + (x - 240) * (1.5 - down / 90), down * (2.2 - down / 90)];
    const sunlit = caustics(u + Math.sin(v / 5) * 4, v + Math.sin(u / 9) * 2).edge < 0.11;
    return mix(shade(skin.get(u, v), sunlit ? 0.6 : 0), "#28b0c8", smoothstep(44, -14, down) * 0.85);
  });
  plant(layer, shallowsGrass(), [205, 232], [300, 230]);
  plant(layer, pinkBloodGrass(), [320, 236], [184, 236]);
}

function reef(layer: Canvas): void {
  const dome = (skin: Canvas, centre: Point, rx: number, ry: number): void =>
    mass(layer, skin, 2, (outline) => ellipse(outline, centre, rx, ry, DISTANT));
  kelp(layer, 463, 220, 6);
  kelp(layer, 436, 225, 4);
  plant(layer, seaWhip(), [14, 186]);
  plant(layer, seaFan(), [52, 204], [392, 246]);
  plant(layer, ribbonWeed(), [112, 250]);
  mass(layer, sandstone(), 12, (outline) => {
    ellipse(outline, [4, 250], 84, 72, DISTANT);
    ellipse(outline, [70, 280], 100, 46, DISTANT);
    ellipse(outline, [480, 270], 76, 62, DISTANT);
    ellipse(outline, [410, 286], 94, 42, DISTANT);
  });
  plant(layer, staghorn(), [86, 246]);
  plant(layer, bloodReed(), [448, 236]);
  dome(coralAzure(), [38, 238], 30, 23);
  plant(layer, seaWhip(), [350, 268]);
  dome(coralRose(), [424, 262], 34, 24);
  dome(coralAmber(), [128, 268], 28, 21);
  plant(layer, seaLantern(), [24, 204], [470, 250]);
  plant(layer, flowers.violetBeau(), [66, 266], [318, 272]);
  plant(layer, flowers.rougeCradle(), [162, 268]);
  plant(layer, glowFrond(), [14, 272], [382, 272]);
  plant(layer, bloodGrass(), [90, 274]);
  plant(layer, flowers.furledPapyrus(), [460, 274]);
  plant(layer, shallowsGrass(), [44, 276], [186, 276], [296, 278]);
}

export function background(): Canvas {
  const random = new Random("seascape");
  const water = openWater();
  const scene = water.clone();
  veil(scene, water, 0.8, (layer) => {
    ridge(layer, "far ridge", 215, 70);
    leviathan(layer, [196, 140], DISTANT);
  });
  veil(scene, water, 0.58, (layer) => {
    ridge(layer, "near ridge", 240, 46);
    farKelp(layer, random, 350, 480);
    farKelp(layer, random, 4, 50);
  });
  veil(scene, water, 0.08, (layer) => lifepod(layer, [70, 8]));
  veil(scene, water, 0.42, middleDistance);
  veil(scene, water, 0.45, (layer) =>
    school(
      layer,
      "far school",
      [
        [300, 190],
        [250, 205],
        [200, 165],
      ],
      14,
      "#e0f8ff",
      "#78b8e8",
    ),
  );
  veil(scene, water, 0.04, seabed);
  veil(scene, water, 0.05, (layer) => {
    reef(layer);
    diver(layer, [22, 66]);
    school(
      layer,
      "near school",
      [
        [14, 122],
        [50, 80],
        [140, 92],
      ],
      19,
      "#ffd84c",
      "#f5822e",
    );
  });
  bubbles(scene, [18, 56], 7);

  return new Canvas(WIDTH * 2, HEIGHT * 2).draw(scene, 0, 0, 2);
}
