import { gold, navy } from "../items/colours";
import { bearingOf, blob, drawn, fraction, group, panel, TAU, type Design } from "../kit/mesh";
import { Canvas, clamp, fade, palette, smoothstep, tone } from "../kit/paint";
import { amber } from "../lifepod/colours";
import { enamel, glow, spun, zoned } from "../props/parts";
import { pipe, shining } from "../vehicles/parts";
import { FIRE } from "./shots/scenery";

const stone = palette("#0c1a24", "#16303a", "#224a50", "#356a68", "#548e84");
const cold = palette("#1c8c84", "#4cd8c0", "#b0fff0");

function lectern(): Design {
  const column = spun(
    "0.8,0 0.75,0.15 0.42,0.3 0.3,0.8 0.42,1.1 0.72,1.25 0.72,1.36 0.3,1.36 0.25,1.25 0,1.25",
    8,
  ).paint(
    zoned((local) => {
      const [radius, y] = [Math.hypot(local[0], local[2]), local[1]];
      const inGroove = Math.abs(fraction((bearingOf(local) / TAU) * 8) - 0.5) < 0.09 && y > 0.3 && y < 1.1;
      const isLit = inGroove || Math.abs(y - 1.3) < 0.025 || (y > 1.3 && Math.abs(radius - 0.45) < 0.04);
      return isLit ? shining(cold, 1) : enamel(stone, 0.1);
    }),
  );
  return { shape: column.faceted() };
}

function setResonator(): Design {
  const tine = pipe("0,0.22,0 0.17,0.3,0 0.2,0.55,0 0.2,1,0", 0.04, 7).paint(enamel(gold, 0.15));
  const foot = spun("0.22,0 0.2,0.08 0.07,0.14 0.06,0.28", 8).paint(enamel(navy, 0.3));
  const crystal = blob([0.11, 0.3, 0.11], 2)
    .faceted()
    .paint(glow(amber, 0, 0.25))
    .move(0, 0.7, 0);
  return { shape: group(foot, tine.mirrored(), crystal), density: 48 };
}

/** One node wide, and white, for the game to scale and tint. It turns once in 24 s. */
function veil(): Design {
  const whirl = drawn((canvas) =>
    canvas.fill((x, y) => {
      const [u, v] = [(2 * x + 1) / canvas.width - 1, (2 * y + 1) / canvas.height - 1];
      const out = Math.hypot(u, v);
      const arms =
        0.5 + 0.5 * Math.sin(5 * Math.atan2(v, u) + 13 * Math.sqrt(out) + 0.8 * Math.sin(out * 30));
      const light =
        0.42 + 0.5 * arms ** 3 + 0.7 * (1 - smoothstep(0, 0.5, out)) + 0.5 * smoothstep(0.8, 1, out);
      return out > 1 ? undefined : fade("#ffffff", Math.round(clamp(light) * 8) / 8.5);
    }),
  );
  return {
    shape: panel(1, 1).paint(whirl).twoSided().bind("whirl"),
    density: 160,
    rig: {
      bones: [{ name: "whirl", at: [0, 0, 0] }],
      clips: { turn: { from: 0, to: 24, pose: (phase) => ({ whirl: { rotate: [0, 0, 360 * phase] } }) } },
    },
  };
}

export const gateModels = { lectern, set_resonator: setResonator, veil };

const round = (paint: (out: number) => ReturnType<typeof fade>) => (): Canvas =>
  new Canvas(16).fill((x, y) => paint(Math.hypot(x - 7.5, y - 7.5) / 8));

export const particles = {
  gleam: round((out) => fade("#ffffff", clamp(1 - out) ** 2)),
  flame: round((out) => fade(tone(FIRE, 1.15 - out * 0.8), (1 - out) * 3)),
};
