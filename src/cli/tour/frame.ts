import { PNG } from "pngjs";

export interface Size {
  width: number;
  height: number;
}

export const PICTURE: Size = { width: 1280, height: 720 };

/** A picture with four bytes a pixel: red, green, blue, alpha. */
export interface Frame extends Size {
  data: Buffer;
}

/** Reads the top left corner of Xvfb's frame buffer file: an X window dump with 32 bits a pixel. */
export function decodeWindowDump(dump: Buffer, { width, height }: Size): Frame {
  const field = (index: number): number => dump.readUInt32BE(index * 4);
  const rowBytes = field(12);
  const start = field(0) + field(19) * 12;
  const [red, green, blue] = field(7) === 0 ? [2, 1, 0] : [1, 2, 3];
  const data = Buffer.alloc(width * height * 4, 255);
  for (let y = 0, to = 0; y < height; y++) {
    for (let x = 0, from = start + y * rowBytes; x < width; x++, from += 4, to += 4) {
      data[to] = dump[from + red]!;
      data[to + 1] = dump[from + green]!;
      data[to + 2] = dump[from + blue]!;
    }
  }
  return { width, height, data };
}

export function encodePng(frame: Frame): Buffer {
  const png = new PNG({ width: frame.width, height: frame.height });
  png.data = frame.data;
  return PNG.sync.write(png, { colorType: 2 });
}
