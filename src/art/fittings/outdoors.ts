import { box, cushion, group, lit, matte, series, type Design, type Painter } from "../kit/mesh";
import { copper, navy, water } from "../items/colours";
import { step, tone } from "../kit/paint";
import { amber, orange, red, white } from "../lifepod/colours";
import { banded, DENSITY, enamel } from "../lifepod/machines";
import { spun } from "../props/parts";
import { bars, dark, monitor, rod, shining, vented } from "./parts";

const foot = spun("0.3,-0.5 0.3,-0.44 0.12,-0.34 0,-0.34", 8).paint(banded(-0.5, -0.45));

export function solarPanel(): Design {
  const cells: Painter = ({ x, y }) => {
    if (x % 7 === 6 || y % 7 === 6) return step(navy, 5);
    return (x + y) % 26 < 4 ? step(water, 2) : step(water, (x % 7) + (y % 7) < 4 ? 1 : 0);
  };
  const wing = group(
    cushion(0.58, 0.05, 0.94, 0.02).paint(enamel),
    box(0.5, 0.02, 0.85).move(0, 0.022, 0).paint(cells),
  );
  const array = group(
    wing.rotate(0, 0, 6).move(0.34, 0.03, 0).mirrored(),
    cushion(0.12, 0.1, 0.7, 0.03).paint(matte(orange, 0.15)),
  );
  return {
    shape: group(foot, rod("0,-0.36,0 0,0.1,0", 0.055).paint(dark), array.rotate(-24, 0, 0).move(0, 0.14, 0)),
    density: DENSITY,
  };
}

export function thermalPlant(): Design {
  const fins = series(6, (index) => {
    const radius = 0.42 - index * 0.03;
    return spun(`0.15,-0.02 ${radius},-0.015 ${radius},0.015 0.15,0.02`, 12)
      .paint((texel) => lit(copper, texel, 0.3))
      .move(0, 0.2 + index * 0.14, 0);
  });
  const leg = group(
    rod("0,-0.12,0.3 0,-0.2,0.5 0,-0.48,0.56", 0.05).paint(dark),
    box(0.18, 0.05, 0.2).move(0, -0.475, 0.56).paint(matte(orange, 0.15)),
  );
  return {
    shape: group(
      spun("0.12,-0.5 0.2,-0.3", 8).paint(vented),
      spun("0.2,-0.3 0.4,-0.22 0.4,0.02 0.3,0.1 0,0.1", 12).paint(banded(-0.2, -0.14)),
      spun("0.17,0.1 0.17,1", 10).paint(({ v }) => (v < 0.5 ? tone(amber, 1 - v) : tone(red, 1.1 - v))),
      fins,
      spun("0,0.98 0.26,1 0.26,1.08 0.12,1.2 0,1.22", 12).paint(enamel),
      series(4, (index) => leg.rotate(0, 45 + index * 90, 0)),
      group(monitor(10, 6, bars(amber))).move(0, -0.04, -0.4),
    ),
    density: DENSITY,
  };
}

export function floodlight(): Design {
  const lens = spun("0.14,0.2 0.1,0.23 0,0.24", 10).paint(({ v }) =>
    v > 0.3 ? step(white, 5) : step(amber, 3),
  );
  const lamp = group(
    spun("0,-0.14 0.1,-0.12 0.12,0", 10).paint(vented),
    spun("0.12,0 0.18,0.1 0.18,0.25 0.14,0.2", 10).paint((texel) =>
      texel.local[1] > 0.17 ? lit(orange, texel, 0.2) : enamel(texel),
    ),
    lens,
  ).rotate(-90, 0, 0);
  return {
    shape: group(
      foot,
      rod("0,-0.36,0.04 0,0.2,0.04", 0.045).paint(dark),
      cushion(0.2, 0.22, 0.16, 0.04).move(0, -0.16, 0.04).paint(enamel),
      box(0.06, 0.04, 0.01).move(0, -0.14, -0.043).paint(shining(amber, 2)),
      rod("-0.2,0.22,0.04 0.2,0.22,0.04", 0.04).paint(dark),
      lamp.move(0.21, 0.26, 0.02).mirrored(),
    ),
    density: DENSITY,
  };
}
