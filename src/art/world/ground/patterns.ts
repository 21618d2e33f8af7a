import { Canvas, Random, scatter, shade, wrap, type Field, type Point } from "../../kit/paint";

/** The side of a ground sheet: eight nodes of 32 pixels. */
export const SHEET = 256;

/** The side of a coral sheet: four nodes. */
export const CORAL_SHEET = 128;

/** Works a field out once for every pixel of a seamless square. */
export function sampled(size: number, field: Field): Field {
  const values = new Float32Array(size * size).map((_, i) => field(i % size, Math.floor(i / size)));
  return (x, y) => values[wrap(Math.floor(y), size) * size + wrap(Math.floor(x), size)]!;
}

/** Paints on first use only. Each caller gets its own copy to draw on. */
export function reused(paint: () => Canvas): () => Canvas {
  let painted: Canvas | undefined;
  return () => (painted ??= paint()).clone();
}

/** Well-spaced places on a sheet, top first, so that lower things overlap higher ones. */
export const spots = (random: Random, count: number, gap: number, size = SHEET): Point[] =>
  scatter(random, size, count, gap).sort((a, b) => a[1] - b[1]);

export function darken(canvas: Canvas, x: number, y: number, amount: number): void {
  canvas.set(x, y, shade(canvas.get(x, y), -amount));
}

/** Draws something that lies on the ground, with a shadow `drop` pixels long below it. */
export function lay(ground: Canvas, draw: (layer: Canvas) => void, drop = 1, darkness = 0.2): Canvas {
  const layer = Canvas.seamless(ground.width);
  draw(layer);
  return ground.fill((x, y) => {
    if (layer.has(x, y)) return layer.get(x, y);
    for (let up = 1; up <= drop; up++) {
      if (layer.has(x, y - up)) return shade(ground.get(x, y), -darkness / up);
    }
    return undefined;
  });
}

/** Waves across and down a sheet, and their strength. */
export type Wave = readonly [across: number, down: number, strength: number];

/** Ripples that fork where their waves cancel: the place within a ripple (0 to 1) and its height. */
export function ripples(seed: string, waves: readonly Wave[]): (x: number, y: number) => Point {
  const random = new Random(seed);
  const started = waves.map(([across, down, strength]) => ({ across, down, strength, start: random.next() }));
  return (x, y) => {
    let real = 0;
    let imaginary = 0;
    for (const { across, down, strength, start } of started) {
      const angle = 2 * Math.PI * ((across * x + down * y) / SHEET + start);
      real += strength * Math.cos(angle);
      imaginary += strength * Math.sin(angle);
    }
    return [Math.atan2(imaginary, real) / (2 * Math.PI) + 0.5, Math.hypot(real, imaginary)];
  };
}
