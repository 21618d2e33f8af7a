import type { Session } from "../session";
import { plainText } from "../text/escapes";
import type { Vector, Vector2 } from "../vector";
import { Reader } from "../wire/reader";
import { Writer } from "../wire/writer";

const TYPES = [
  "image",
  "text",
  "statbar",
  "inventory",
  "waypoint",
  "image_waypoint",
  "compass",
  "minimap",
  "hotbar",
] as const;

const FLAGS = [
  "hotbar",
  "healthbar",
  "crosshair",
  "wielditem",
  "breathbar",
  "minimap",
  "minimap_radar",
  "basic_debug",
  "chat",
] as const;

export type HudFlags = Record<(typeof FLAGS)[number], boolean>;

/** Named as in `hud_add`. It is kept up to date until it is removed. */
export interface HudElement {
  id: number;
  type: (typeof TYPES)[number];
  position: Vector2;
  name: string;
  scale: Vector2;
  text: string;
  number: number;
  item: number;
  direction: number;
  alignment: Vector2;
  offset: Vector2;
  world_pos: Vector;
  size: Vector2;
  z_index: number;
  text2: string;
  style: number;
}

export interface Hud {
  readonly hud: HudElement[];
  /** What the text elements and waypoints say, as plain text, a line for each. */
  readonly hudText: string;
  readonly hudFlags: HudFlags;
  readonly hotbarSize: number;
  hudElement(name: string): HudElement | undefined;
  /** Tells the server of a window. Until then the diver has none. */
  resize(window: { width: number; height: number; scaling?: number; touch?: boolean }): Promise<void>;
}

/** In the order in which a new element lists them, which is also the number that a change names. */
const STATS: ((packet: Reader) => Partial<HudElement>)[] = [
  (packet) => ({ position: packet.v2f() }),
  (packet) => ({ name: packet.string() }),
  (packet) => ({ scale: packet.v2f() }),
  (packet) => ({ text: packet.string() }),
  (packet) => ({ number: packet.u32() }),
  (packet) => ({ item: packet.u32() }),
  (packet) => ({ direction: packet.u32() }),
  (packet) => ({ alignment: packet.v2f() }),
  (packet) => ({ offset: packet.v2f() }),
  (packet) => ({ world_pos: packet.v3f() }),
  (packet) => ({ size: packet.v2s32() }),
  // Two bytes in a new element; in a change, the last two of four.
  (packet) => ({ z_index: (packet.remaining === 4 ? packet.skip(2) : packet).s16() }),
  (packet) => ({ text2: packet.string() }),
  (packet) => ({ style: packet.u32() }),
];

const HOTBAR_SIZE_PARAM = 1;
/** Pixels in the unit of a form, at a scaling of 1. */
const FORM_UNIT = 53.3;

function wordsOf({ type, text, name }: HudElement): string {
  return plainText(type === "text" ? text : type === "waypoint" ? name : "");
}

export function hud(session: Session): Hud {
  const elements = new Map<number, HudElement>();
  let flags = ~0;
  let hotbarSize = 8;

  session.on("hudAdd", (packet) => {
    const element = { id: packet.u32(), type: TYPES[packet.u8()] } as HudElement;
    for (const read of STATS) Object.assign(element, read(packet));
    elements.set(element.id, element);
  });
  session.on("hudChange", (packet) => {
    Object.assign(elements.get(packet.u32()) ?? {}, STATS[packet.u8()]?.(packet));
  });
  session.on("hudRemove", (packet) => elements.delete(packet.u32()));
  session.on("hudSetFlags", (packet) => {
    const [set, mask] = [packet.u32(), packet.u32()];
    flags = (flags & ~mask) | set;
  });
  session.on("hudSetParam", (packet) => {
    if (packet.u16() === HOTBAR_SIZE_PARAM) hotbarSize = new Reader(packet.bytes()).s32();
  });

  const all = (): HudElement[] => [...elements.values()];
  session.reports("hud", () =>
    all()
      .map(({ type, name, text }) => `${plainText(name) || type} ${JSON.stringify(plainText(text))}`)
      .join(", "),
  );

  return {
    get hud() {
      return all();
    },
    get hudText() {
      return all().map(wordsOf).filter(Boolean).join("\n");
    },
    get hudFlags() {
      return Object.fromEntries(FLAGS.map((flag, bit) => [flag, (flags & (1 << bit)) !== 0])) as HudFlags;
    },
    get hotbarSize() {
      return hotbarSize;
    },
    hudElement: (name) => all().find((element) => plainText(element.name) === name),
    resize({ width, height, scaling = 1, touch = false }) {
      const unit = Math.max(FORM_UNIT * scaling, (Math.min(width, height) / 15) * scaling);
      const packet = new Writer().u32(width).u32(height).f32(scaling).f32(scaling);
      session.send(
        "clientInfo",
        packet
          .f32(width / unit)
          .f32(height / unit)
          .u8(Number(touch)),
      );
      return session.sync();
    },
  };
}
