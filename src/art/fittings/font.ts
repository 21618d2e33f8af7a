import { Canvas } from "../kit/paint";

/** The characters from space to Z, five columns each, in hexadecimal with the top row in the lowest bit. */
const COLUMNS = `
0000000000 00005f0000 0003000300 123f123f12 242a7f2a12 6313086463 3649562050 0000030000 001c224100 0041221c00
2a1c3e1c2a 08083e0808 0040300000 0808080808 0000600000 6010080403 3e5149453e 00427f4000 6251494946 2241494936
0f08087f08 2f49494931 3e49494932 0101790503 3649494936 264949493e 0000360000 0040360000 0814224100 1414141414
0041221408 0201590906 3e415d551e 7e0909097e 7f49494936 3e41414122 7f4141413e 7f49494941 7f09090901 3e4149493a
7f0808087f 00417f4100 304040403f 7f08142241 7f40404040 7f020c027f 7f0408107f 3e4141413e 7f09090906 3e4151215e
7f09192946 2649494932 01017f0101 3f4040403f 0f3040300f 7f2018207f 6314081463 0304780403 6151494543`;

/** One row of white letters, six pixels by eight each, for the labels of lockers. */
export function font(): Canvas {
  const letters = COLUMNS.trim().split(/\s+/);
  return new Canvas(letters.length * 6, 8).fill((x, y) => {
    const column = parseInt(letters[Math.floor(x / 6)]!.slice((x % 6) * 2, (x % 6) * 2 + 2) || "0", 16);
    return (column >> y) & 1 ? "#ffffff" : undefined;
  });
}
