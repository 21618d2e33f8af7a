import { poly } from "../../items/figures";
import { navy } from "../../items/colours";
import { step, tone } from "../../kit/paint";
import { amber, cyan, orange, slate, white } from "../../lifepod/colours";
import type { Sprite } from "./scenery";

const HULL = poly("-46,-5 -36,-8 22,-8 40,-5 54,1 42,6 22,9 -34,9 -46,5");
const TOWER = poly("-30,-8 -28,-14 -24,-14 -23,-19 -14,-19 -11,-14 -8,-14 -3,-8");
const FIN = poly("-44,-5 -52,-22 -47,-22 -33,-8");
const DRIVE = poly("-56,-3 -50,-1.5 -30,-2 -26,2 -30,6 -50,5.5 -56,7");

/** From the side, with her bow at +x. She reaches 58 each way. */
export const petrel: Sprite = (x, y) => {
  if (DRIVE(x, y) < 0)
    return x < -54 ? step(cyan, 4) : tone(x < -47 ? navy : x < -38 ? orange : white, 0.8 - (y + 2) / 12);
  if (HULL(x, y) < 0) {
    const light = 0.92 - (y + 8) / 24 - (Math.round(x) % 9 === 0 ? 0.14 : 0);
    if (y > 5) return tone(navy, light);
    if (Math.round(y) === -4 && x < 30 && Math.round(x) % 3 === 0) return step(amber, 2);
    return tone((y > 0 && y < 3) || x - y > 40 ? orange : white, light);
  }
  if (TOWER(x, y) < 0) return [-16, -11].includes(Math.round(y)) ? step(cyan, 3) : tone(white, 0.95 + x / 90);
  if (FIN(x, y) < 0) return step(y < -14 && y > -19 ? orange : white, 3);
  return Math.round(x) === -20 && y > -26 && y < -18 ? step(white, 2) : undefined;
};

/** Upright. It reaches 14 each way. */
export const lifepod: Sprite = (x, y) => {
  const light = 0.72 + x / 26 - y / 50;
  if ((x / 13) ** 4 + ((y - 6) / 3.2) ** 2 < 1)
    return tone(Math.abs(x) % 8 > 6 ? white : orange, light - (y - 6) / 10);
  if (Math.abs(x / 10) ** 2.6 + Math.abs((y + 1) / 11) ** 2.6 > 1)
    return Math.round(x) === 3 && y < -10 && y > -15 ? step(slate, 4) : undefined;
  const port = Math.hypot(x - 1, y + 2);
  if (port < 3.6) return port < 2.4 ? step(amber, 2) : step(slate, 2);
  return tone(y > 7 ? slate : y < -8.5 ? orange : white, light);
};

const ROCKET_FINS = poly("-4,8 -11,18 -11,24 -4,19 4,19 11,24 11,18 4,8");

/** With its nose at -y. It reaches 26 each way, and its nozzle is at y = 22. */
export const rocket: Sprite = (x, y) => {
  const radius = y < -12 ? 4.8 * Math.sqrt(Math.max(0, 1 - ((y + 12) / 14) ** 2)) : y > 19 ? 3 : 4.8;
  if (y > 22 || Math.abs(x) >= radius) return ROCKET_FINS(x, y) < 0 ? step(orange, x > 0 ? 4 : 2) : undefined;
  if (Math.hypot(x - 0.5, y + 13) < 2) return step(cyan, 4);
  const shades = y > 18 ? slate : y < -20 || Math.abs(y - 8) < 1.2 ? orange : y > -7 && y < 5 ? navy : white;
  return tone(shades, 0.7 + x / 13);
};
