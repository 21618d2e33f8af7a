import type { Session } from "../session";
import { add, formatVector, scale, subtract, ZERO, type Vector } from "../vector";
import { UNITS_PER_NODE } from "../wire/commands";
import { Writer } from "../wire/writer";
import type { Objects } from "./objects";
import type { Atmosphere } from "./sky";

/** Named as in `get_player_control`, in the order of their bits. */
const KEYS = ["up", "down", "left", "right", "jump", "aux1", "sneak", "dig", "place", "zoom"] as const;
export type Key = (typeof KEYS)[number];

const DEGREES = 180 / Math.PI;
const HUNDREDTHS = 100;
const FIELD_OF_VIEW = Math.round((100 / DEGREES) * 80);
/** The real client's default. It asks for less in a fog, and so does a diver. */
const VIEW_RANGE = 190;
const BLOCK = 16;

/**
 * Where the diver is, where it looks and what it presses. The server is told only of changes: a
 * stream of reports would race with, and undo, the server's own moves.
 */
export class Pose {
  position = ZERO;
  velocity = ZERO;
  yaw = 0;
  pitch = 0;
  readonly keys = new Set<Key>();
  private reportsUnderWay = 0;

  constructor(
    private readonly session: Session,
    private readonly view: Objects,
    private readonly air: Atmosphere,
  ) {
    session.on("movePlayer", (packet) => {
      this.position = packet.nodes();
      this.pitch = packet.f32() / DEGREES;
      this.yaw = packet.f32() / DEGREES;
      this.correctCrossedReport();
    });
    session.on("movePlayerBy", (packet) => {
      this.position = add(this.position, packet.nodes());
      this.correctCrossedReport();
    });
    for (const command of ["objectRemoveAdd", "objectMessages"] as const) {
      session.on(command, () => (this.position = view.parent?.position ?? this.position));
    }
    session.reports("position", () => formatVector(this.position));
  }

  get eye(): Vector {
    return add(this.position, { ...ZERO, y: this.view.self.properties.eye_height });
  }

  face(target: Vector): void {
    const { x, y, z } = subtract(target, this.eye);
    if (x !== 0 || z !== 0) this.yaw = Math.atan2(-x, z);
    this.pitch = Math.atan2(-y, Math.hypot(x, z));
  }

  /** Sends the pose, alone or at the end of an interaction, and resolves once the server has it. */
  async report(
    command: "playerPosition" | "interact" = "playerPosition",
    body = new Writer(),
  ): Promise<void> {
    this.reportsUnderWay++;
    try {
      await this.session.act(command, this.write(body));
    } finally {
      this.reportsUnderWay--;
    }
  }

  /** A report that crossed the server's move on the way has put the player back where it was. */
  private correctCrossedReport(): void {
    if (this.reportsUnderWay > 0) this.session.send("playerPosition", this.write(new Writer()));
  }

  private write(body: Writer): Writer {
    const held = (key: Key): number => Number(this.keys.has(key));
    const [forward, right] = [held("up") - held("down"), held("right") - held("left")];
    const fog = this.air.sky?.fog.fog_distance ?? -1;
    return body
      .v3s32(scale(this.position, UNITS_PER_NODE * HUNDREDTHS))
      .v3s32(scale(this.velocity, UNITS_PER_NODE * HUNDREDTHS))
      .s32(this.pitch * DEGREES * HUNDREDTHS)
      .s32(this.yaw * DEGREES * HUNDREDTHS)
      .u32(KEYS.reduce((bits, key, bit) => bits | (held(key) << bit), 0))
      .u8(FIELD_OF_VIEW)
      .u8(Math.ceil(Math.min(VIEW_RANGE, fog < 0 ? Infinity : fog) / BLOCK))
      .u8(0)
      .f32(Math.min(Math.hypot(forward, right), 1))
      .f32(Math.atan2(right, forward));
  }
}
