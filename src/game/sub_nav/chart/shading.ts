export type Rgb = readonly [red: number, green: number, blue: number];

/** From the highest down. */
export const DEPTH_COLOURS: readonly (readonly [height: number, colour: Rgb])[] = [
  [30, [88, 150, 84]],
  [4, [128, 186, 98]],
  [0, [236, 222, 166]],
  [-6, [150, 236, 226]],
  [-40, [58, 192, 214]],
  [-110, [38, 134, 196]],
  [-230, [36, 78, 158]],
  [-380, [36, 42, 112]],
  [-700, [10, 14, 44]],
];

export function blend(from: Rgb, to: Rgb, amount: number): Rgb {
  return [
    from[0] + (to[0] - from[0]) * amount,
    from[1] + (to[1] - from[1]) * amount,
    from[2] + (to[2] - from[2]) * amount,
  ];
}

export function colourAtHeight(height: number): Rgb {
  let [aboveHeight, above] = DEPTH_COLOURS[0]!;
  if (height >= aboveHeight) return above;
  for (const [stop, colour] of DEPTH_COLOURS) {
    if (height >= stop) return blend(colour, above, (height - stop) / (aboveHeight - stop));
    [aboveHeight, above] = [stop, colour];
  }
  return above;
}

/** Lights the ground from the north-west. `slope` is its rise toward the south-east, for each node. */
export function inRelief(colour: Rgb, slope: number): Rgb {
  const light = slope / (1 + Math.abs(slope));
  return light > 0 ? blend(colour, [255, 255, 255], light * 0.4) : blend(colour, [2, 10, 30], -light * 0.6);
}
