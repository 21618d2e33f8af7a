import { type Canvas, clamp, fade, hash, lerp } from "../../kit/paint";
import { petrel, rocket } from "./craft";
import { CLOUD, film, flame, halo, place, planet, puff, stars } from "./scenery";

const COLOURS = ["#ffd27a", "#7ff5e0", "#ffffff", "#ff9ad0", "#a8c0ff"];

function climb(
  frame: Canvas,
  [x, y]: readonly [number, number],
  turn: number,
  scale: number,
  time: number,
): void {
  const nozzle = [x - 21 * scale * Math.sin(turn), y + 21 * scale * Math.cos(turn)] as const;
  halo(frame, nozzle, 24 * scale, "#ffa040", 0.7);
  place(frame, flame(40, 4.5, time), nozzle, 42, turn, scale);
  place(frame, rocket, [x, y], 28, turn, scale);
}

export function ascent(): Canvas {
  const path = (along: number): [number, number] => [70 + 112 * along ** 1.5, 150 - 112 * along];
  return film(planet(stars(), [96, 440], 350), (frame, time) => {
    const along = lerp(0.5, 0.95, time);
    for (let behind = 0; behind < along - 0.3; behind += 0.012)
      puff(frame, path(behind), 2 + 9 * (along - 0.3 - behind) + 2 * hash(behind * 999, 0, 0), CLOUD, 0.4);
    climb(frame, path(along), Math.atan(1.5 * Math.sqrt(along - 0.12)), lerp(0.95, 1.3, time), time);
  });
}

/** Lights that leave a planet, each with its wake. */
function fleet(frame: Canvas, [cx, cy]: readonly [number, number], radius: number, time: number): void {
  for (let ship = 0; ship < 320; ship++) {
    const angle = 2 * Math.PI * hash(ship, 0, 7);
    const age = clamp(time * 1.1 + 0.25 - hash(ship, 1, 7));
    if (age === 0) continue;
    const out = radius * (0.5 + 0.5 * hash(ship, 2, 7)) + age ** 1.4 * 190 * (0.3 + hash(ship, 3, 7));
    const at = (back: number): [number, number] => [
      cx + (out - back) * Math.cos(angle),
      cy + (out - back) * Math.sin(angle),
    ];
    const [colour, wake] = [COLOURS[ship % COLOURS.length]!, 2 + 26 * age];
    for (let back = 0; back < wake; back++)
      frame.dot(...at(back), fade(colour, 0.8 * (1 - back / wake) ** 2));
    if (ship % 7 === 0) halo(frame, at(0), 4, colour, 1.4);
  }
}

export function departures(): Canvas {
  return film(planet(stars(), [92, 88], 48), (frame, time) => {
    fleet(frame, [92, 88], 48, time);
    climb(frame, [196 + 22 * time, 46 - 10 * time], 1.15, 1, time);
  });
}

/** Over the credits. */
export function banner(): Canvas {
  const picture = planet(stars(384, 64), [84, 92], 76);
  fleet(picture, [84, 92], 76, 1);
  place(picture, petrel, [232, 38], 60, -0.12, 0.5);
  climb(picture, [338, 28], 1.35, 1, 0);
  return picture;
}
