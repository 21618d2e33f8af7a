import type { Session } from "../session";
import { formatVector } from "../vector";
import { Reader } from "../wire/reader";
import { readObject, readObjectMessage, type PhysicsOverride, type SeenObject } from "./object-messages";

export interface Objects {
  /** The entities and other players in view. */
  readonly objects: SeenObject[];
  /** The diver as others see it. Its `position` may lag behind the diver's own. */
  readonly self: SeenObject;
  readonly physics: PhysicsOverride;
  /** What the diver is attached to. */
  readonly parent: SeenObject | undefined;
}

export function objects(session: Session): Objects {
  const inView = new Map<number, SeenObject>();
  let self: SeenObject | undefined;

  const parentOf = (object?: SeenObject): SeenObject | undefined =>
    object?.attachment && inView.get(object.attachment.parentId);
  const others = (): SeenObject[] => [...inView.values()].filter((object) => object !== self);

  // The server sends no positions for what is attached.
  function followParents(): void {
    for (const object of inView.values()) {
      let parent = parentOf(object);
      for (let depth = 0; parent && depth < inView.size; depth++, parent = parentOf(parent)) {
        object.position = parent.position;
      }
    }
  }

  session.on("objectRemoveAdd", (packet) => {
    for (const id of packet.list(() => packet.u16())) inView.delete(id);
    for (const object of packet.list(() => readObject(new Reader(packet.skip(3).longBytes())))) {
      inView.set(object.id, object);
      if (object.isPlayer && object.name === session.name) self = object;
    }
    followParents();
  });

  session.on("objectMessages", (packet) => {
    while (packet.remaining > 0) {
      const object = inView.get(packet.u16());
      const message = new Reader(packet.bytes());
      if (object && message.remaining > 0) Object.assign(object, readObjectMessage(message, object));
    }
    followParents();
  });

  session.reports("objects", () =>
    others()
      .map(({ name, position }) => `${name} ${formatVector(position)}`)
      .join(", "),
  );

  // `connect` hands out no diver before its own object has come.
  return {
    get objects() {
      return others();
    },
    get self() {
      return self!;
    },
    get physics() {
      return self!.physics!;
    },
    get parent() {
      return parentOf(self);
    },
  };
}
