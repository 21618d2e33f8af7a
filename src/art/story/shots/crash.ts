import {
  Canvas,
  clamp,
  clouds,
  dither,
  fade,
  hash,
  lerp,
  mix,
  palette,
  smoothstep,
  step,
} from "../../kit/paint";
import { slate } from "../../lifepod/colours";
import { lifepod, petrel } from "./craft";
import { CLOUD, film, FIRE, flame, halo, HEIGHT, OCEAN, place, planet, puff, type Sprite } from "./scenery";
import { stars, WIDTH } from "./scenery";

const DUSK = palette("#141a4c", "#2c2c70", "#5c3c88", "#a84e88", "#e8746c", "#ffb060", "#ffe49c");
const HORIZON = 88;

function half(side: number, torn: boolean): Sprite {
  return (x, y) => {
    const past = side * (x - 3 * hash(Math.round(y / 2), 1, 2));
    const colour = past < 0 ? undefined : petrel(x, y);
    return colour !== undefined && torn && past < 4 ? step(FIRE, 4.5 - past) : colour;
  };
}

export function orbit(): Canvas {
  return film(planet(stars(), [150, 300], 215), (frame, time) => {
    const broken = smoothstep(0.3, 1, time);
    const [x, y] = [104 + 22 * time, 42 + 20 * broken];
    // The pulse, rising from the sea.
    for (const lag of [0, 0.3, 0.6]) {
      const radius = 215 + 75 * ((time * 1.6 + lag) % 0.9);
      frame.fill((px, py) =>
        Math.abs(Math.hypot(px - 140, py - 300) - radius) < 0.6
          ? fade("#7ff5e0", 0.55 * clamp(1 - Math.abs(px - x) / 70))
          : undefined,
      );
    }
    for (const side of [-1, 1])
      place(frame, half(side, broken > 0), [x + side * 7 * broken, y], 60, -side * 0.4 * broken);
    if (broken === 0) return;
    halo(frame, [x, y], 16 + 34 * Math.sin(Math.PI * broken ** 0.4), "#ffc060");
    for (let bit = 0; bit < 70; bit++) {
      const [angle, out] = [hash(bit, 1, 1) * 2 * Math.PI, broken ** 0.6 * 62 * hash(bit, 2, 1)];
      const size = bit < 12 ? 2 : 1;
      const colour = bit < 12 ? "#ffffff" : step(FIRE, 2 + (bit % 4));
      frame.rect(
        x + out * Math.cos(angle),
        y + out * Math.sin(angle) * 0.7 + 16 * broken,
        size - 0.99,
        size - 0.99,
        colour,
      );
    }
  });
}

export function fall(): Canvas {
  const sky = new Canvas(WIDTH, HEIGHT).fill((x, y) => dither(DUSK, (y + x * 0.15) / 210, x, y, 1));
  const banks = clouds("banks", 512, 7, 20);
  return film(sky, (frame, time) => {
    frame.fill((x, y) => {
      const cover = banks(x + time * 60, y + time * 190) + 0.1 * time + y / 1500;
      return cover > 0.66
        ? fade(mix(dither(CLOUD, (cover - 0.62) * 5, x, y), "#ffb090", 0.4), 0.75)
        : undefined;
    });
    for (const [x, y, size] of [
      [40, 50, 0.3],
      [206, 34, 0.22],
      [226, 92, 0.36],
    ] as const) {
      place(frame, flame(90, 7, time), [x + 10 * time, y + 22 * time], 90, Math.PI - 0.45, size);
    }
    const at = [
      lerp(116, 138, time) + 2 * hash(time * 99, 0, 3),
      lerp(68, 96, time) + 2 * hash(time * 99, 1, 3),
    ] as const;
    halo(frame, at, 52, "#ff9040", 0.7);
    place(frame, flame(84, 21, time), [at[0] + 9, at[1] + 18], 86, Math.PI - 0.45, 1.4);
    place(frame, lifepod, at, 16, -0.45 + 0.08 * Math.sin(time * 25), 1.4);
  });
}

function dimmed(sprite: Sprite, share: number): Sprite {
  return (x, y) => {
    const colour = sprite(x, y);
    return colour && mix(colour, "#3c2c68", share);
  };
}

export function adrift(): Canvas {
  const streaks = clouds("streaks", 256, 3, 22);
  const sky = new Canvas(WIDTH, HEIGHT).fill((x, y) =>
    dither(
      DUSK,
      y / 112 + 0.16 * clamp(1 - Math.abs(x - 206) / 150) - 0.2 * smoothstep(0.56, 0.62, streaks(x, y)),
      x,
      y,
      1,
    ),
  );
  halo(sky, [206, 80], 46, "#fff0b0", 0.9);
  puff(sky, [206, 80], 9, palette("#fff4c8", "#ffffff"));
  const swell = clouds("swell", 256, 14, 40);
  return film(sky, (frame, time) => {
    for (let index = 25; index >= 0; index--) {
      const age = (index + time * 3) / 28;
      puff(
        frame,
        [64 + 50 * age ** 1.6 + 5 * Math.sin(age * 14), 78 - 84 * age],
        3 + 13 * age,
        slate,
        0.55 * (1 - age),
      );
    }
    place(frame, dimmed(half(-1, true), 0.5), [60, 87], 60, 0.1, 0.8);
    place(frame, dimmed(half(1, true), 0.5), [67, 90], 60, -0.36, 0.8);
    halo(frame, [63, 83], 13 + 3 * hash(time * 99, 0, 1), "#ff8030");
    const bob = Math.sin(time * 7);
    const sea = (x: number, y: number): ReturnType<Sprite> => {
      const near = (y - HORIZON + 4) / (HEIGHT - HORIZON);
      const wave = swell((x - 128) / (0.5 + near) + time * 14, 90 * Math.sqrt(near) + time * 3);
      const glitter = wave - Math.abs(x - 206) / (90 + 260 * near);
      return glitter > 0.47
        ? dither(DUSK, glitter * 1.55, x, y)
        : dither(OCEAN, wave * 0.75 - near * 0.2, x, y, 0.7);
    };
    frame.rect(0, HORIZON, WIDTH, HEIGHT, sea);
    place(frame, dimmed(lifepod, 0.15), [150, 108 + bob], 16, 0.06 * bob, 1.6);
    frame.rect(124, 121, 54, 8, sea);
    if (Math.sin(time * 22) > 0) halo(frame, [155 + bob, 85 + bob], 6, "#ff5040", 2);
  });
}
