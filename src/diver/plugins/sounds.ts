import type { Session } from "../session";
import type { Vector } from "../vector";

export interface Sound {
  readonly id: number;
  readonly name: string;
  /** After a fade, the gain that it leads to. */
  gain: number;
  readonly pitch: number;
  readonly loop: boolean;
  /** Undefined for a sound that is heard alike everywhere. */
  readonly position?: Vector;
  readonly objectId?: number;
  /** The server stopped it or faded it out. The diver cannot tell when a sound ends by itself. */
  stopped: boolean;
}

export interface Sounds {
  /** Every sound since joining, oldest first. */
  readonly sounds: Sound[];
}

export function sounds(session: Session): Sounds {
  const heard: Sound[] = [];
  const change = (id: number, changes: Partial<Sound>): void => {
    Object.assign(heard.findLast((sound) => sound.id === id) ?? {}, changes);
  };

  session.on("playSound", (packet) => {
    const [id, name, gain, isLocated] = [packet.s32(), packet.string(), packet.f32(), packet.bool()];
    const [at, objectId, loop] = [packet.nodes(), packet.u16() || undefined, packet.bool()];
    const pitch = packet.skip(4).f32();
    heard.push({
      id,
      name,
      gain,
      pitch,
      loop,
      position: isLocated ? at : undefined,
      objectId,
      stopped: false,
    });
  });
  session.on("stopSound", (packet) => change(packet.s32(), { stopped: true }));
  session.on("fadeSound", (packet) => {
    const [id, gain] = [packet.s32(), packet.skip(4).f32()];
    change(id, { gain, stopped: gain <= 0 });
  });
  session.reports("last sounds", () =>
    heard
      .slice(-8)
      .map(({ name }) => name)
      .join(", "),
  );
  return { sounds: heard };
}
