import {
  blob,
  box,
  group,
  lathe,
  radiusOf,
  series,
  tube,
  type Painter,
  type Shape,
  type Vec3,
} from "../kit/mesh";
import { orange, slate, white } from "../lifepod/colours";
import {
  coat,
  cut,
  decking,
  glazing,
  hazard,
  lamp,
  panelling,
  plating,
  shaded,
  warmLamp,
  withLamp,
} from "./finishes";
import { duct, facing, hoop, isOpening, onSides, type Openings, pastSquare, ring } from "./forms";
import { bore, collar, flange, rib, skin, threshold } from "./joints";

/** A piece of hull, as it is seen from outside and from inside. */
export interface Hull extends Openings {
  readonly reach: number;
  readonly shell: Shape;
  readonly lining?: Shape;
  readonly glass?: Shape;
}

const ENDS = [0, 2];

/** What a fitting on the roof stands on. */
const roofPlate = (): Shape =>
  hoop([
    [0.6, 0.6, 2.1],
    [0.6, 0.45, 2.5],
    [0, 0, 2.5],
  ])
    .projected("y")
    .paint((texel) => shaded(white, texel, texel.local[1] > 2.49 ? -0.22 : -0.4));

export function straight(): Hull {
  const openings = { doorways: ENDS, bays: [1, 3] };
  const isBay = (point: Vec3): boolean => isOpening(point, { ...openings, doorways: [] }, 1);
  const lit = withLamp(panelling, ([x, , z]) => pastSquare(x, Math.max(0, Math.abs(z) - 1.1), 0, 0.2));
  return {
    ...openings,
    reach: 2,
    shell: group(skin(-2.2, 2.2).paint(cut(plating, isBay)), onSides(flange(), ENDS), roofPlate()),
    lining: group(bore(-2.5, 2.5).paint(cut(lit, isBay)), onSides(rib(2.38, 0.12), ENDS)),
  };
}

export function junction(
  doorways: number[],
  bays: number[],
  isWell: (point: Vec3) => boolean = () => false,
): Hull {
  const openings = { doorways, bays };
  const bulge = series(6, (cutting) => {
    const angle = (cutting * Math.PI) / 10;
    return [0.65, 1.77 * Math.sin(angle), -0.65 - 1.77 * Math.cos(angle)] as const;
  });
  const body = hoop([
    [0, 0, -2.42],
    ...bulge,
    ...bulge.map(([core, radius, y]) => [core, radius, -y] as const).reverse(),
    [0, 0, 2.42],
  ]);
  const lit = withLamp(panelling, (point) => Math.abs(radiusOf(point) - 0.9) - 0.08);
  // The roof shows the way that the corridor runs.
  const isRoute = (point: Vec3): boolean =>
    point[1] > 2 &&
    doorways.some((side) => facing(point, side)[0] > -0.3 && Math.abs(facing(point, side)[1]) < 0.3);
  const marked: Painter = (texel) => (isRoute(texel.local) ? shaded(orange, texel, -0.25) : plating(texel));
  const room = box(3, 3, 3).insideOut();
  return {
    ...openings,
    reach: 2,
    shell: group(
      body.paint(cut(marked, (point) => isWell(point) || isOpening(point, openings, 1.5, 0.3))),
      onSides(collar(1.2), doorways),
    ),
    lining: group(
      room.paint(cut(lit, (point) => isWell(point) || isOpening(point, openings, 1.49))),
      onSides(threshold(), doorways),
    ),
  };
}

export function shaft(): Hull {
  const hub = junction([0, 1, 2, 3], [], ([x, , z]) => Math.max(Math.abs(x), Math.abs(z)) < 0.5);
  const trunk = lathe(
    [
      [1.7, 2.05],
      [1.45, 2.55],
      [1.3, 2.65],
      [1.3, 3.2],
      [1.55, 3.3],
      [1.55, 3.49],
      [0.5, 3.49],
    ],
    16,
  );
  const foot = lathe(
    [
      [0.5, -2.51],
      [1.55, -2.51],
      [1.7, -2.05],
    ],
    16,
  );
  const well = (from: number, to: number): Shape =>
    hoop(
      [
        [0.5, 0.01, to],
        [0.5, 0.01, from],
      ],
      1,
    ).paint(({ local }) => hazard(local[0] + local[1] + local[2]));
  const rail = tube(
    [
      [0.3, -2.5, 0.42],
      [0.3, 3.5, 0.42],
    ],
    0.04,
    6,
  ).paint(coat(orange));
  const rungs = series(15, (rung) =>
    tube(
      [
        [-0.3, rung * 0.4 - 2.3, 0.42],
        [0.3, rung * 0.4 - 2.3, 0.42],
      ],
      0.03,
      4,
    ),
  );
  return {
    ...hub,
    shell: group(
      hub.shell,
      trunk.paint((texel) =>
        shaded(texel.local[1] > 3.2 ? slate : texel.local[1] > 2.65 ? orange : white, texel),
      ),
      foot.paint(coat(slate)),
    ),
    lining: group(
      hub.lining!,
      well(1.5, 3.5),
      well(-2.5, -1.5),
      rail.mirrored(),
      group(rungs).paint(coat(slate, 0.2)),
    ),
  };
}

export function glassCorridor(): Hull {
  const pane = (radius: number, z: number): readonly [number, number, number] => [0.6, radius, z];
  const trough = duct([pane(1.3, -2.2), pane(1.3, 2.2)]).paint(cut(plating, ([, y]) => y > -1.15));
  const funnel = duct([pane(1.15, 1.9), [0.5, 1.8, 2.16]]).paint(plating);
  const hoopAt = (z: number): Shape =>
    duct([
      pane(1.14, z - 0.05),
      pane(1.26, z - 0.05),
      pane(1.26, z + 0.05),
      pane(1.14, z + 0.05),
      pane(1.14, z - 0.05),
    ]).faceted();
  const floor = box(3.3, 0.1, 5).move(0, -1.55, 0);
  const kerb = box(0.3, 0.4, 3.9).move(1.62, -1.33, 0);
  const mouth = duct([[0.85, 0.65, 2.3], pane(1.2, 1.9)]);
  return {
    doorways: ENDS,
    bays: [],
    reach: 2,
    shell: group(
      trough,
      onSides(group(flange(), funnel), ENDS),
      hoopAt(0).paint(cut(coat(slate, 0.1), ([, y]) => y < -1.2)),
    ),
    lining: group(
      floor.paint(({ local }) => decking(local)),
      kerb.paint((texel) => (texel.normal[1] > 0.5 ? lamp(texel) : shaded(slate, texel))).mirrored(),
      box(0.16, 0.06, 3.9).move(0, 1.72, 0).paint(warmLamp),
      onSides(group(mouth.paint(panelling), rib(2.38, 0.12)), ENDS),
    ),
    glass: duct([pane(1.2, -1.9), pane(1.2, 1.9)])
      .twoSided()
      .paint(cut(glazing, ([, y]) => y < -1.2)),
  };
}

export function observatory(): Hull {
  const RADIUS = 2.5;
  const isBehind = ([, , z]: Vec3): boolean => z < -1.5;
  const bowl = lathe(
    [
      [0, -2.5],
      [1, -2.38],
      [1.75, -1.95],
      [2.2, -1.4],
      [2.3, -1.15],
      [2.2, -1.15],
    ],
    24,
  );
  const floor = lathe(
    [
      [2, -1.5],
      [0, -1.5],
    ],
    24,
  ).projected("y");
  const kerb = lathe(
    [
      [2.2, -1.15],
      [2.12, -1.25],
      [1.95, -1.5],
    ],
    24,
  );
  const arch = tube(
    series(13, (at): Vec3 => [RADIUS * Math.cos(at * 0.347 - 0.51), RADIUS * Math.sin(at * 0.347 - 0.51), 0]),
    0.06,
    4,
  );
  const bulkhead = duct([
    [0.85, 0.6, 1.5],
    [0.5, 1.8, 1.5],
  ])
    .projected("z")
    .paint(plating);
  const halo = ring([0.5, -0.04], [0.62, 0], [0.5, 0.04], [0.5, -0.04]).rotate(90, 0, 0).move(0, 2.38, 0);
  return {
    doorways: [2],
    bays: [],
    reach: 2,
    shell: group(bowl.paint(cut(plating, isBehind)), onSides(collar(1.5), [2]), arch.paint(coat(slate, 0.1))),
    lining: group(
      floor.paint(cut(({ local }) => decking(local), isBehind)),
      kerb.paint(cut((texel) => (texel.local[1] > -1.25 ? lamp(texel) : shaded(slate, texel)), isBehind)),
      onSides(group(threshold(), bulkhead), [2]),
      halo.paint(warmLamp),
    ),
    glass: blob(RADIUS, 5)
      .twoSided()
      .paint(cut(glazing, (point) => isBehind(point) || point[1] < -1.15)),
  };
}
