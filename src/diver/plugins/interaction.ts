import { setTimeout as pause } from "node:timers/promises";
import { add, nodeAt, scale, subtract, ZERO, type Vector } from "../vector";
import { Writer } from "../wire/writer";
import type { SeenObject } from "./object-messages";
import type { Pose } from "./pose";

/** A node, and the neighbour on the side that is pointed at. */
export interface NodeFace {
  under: Vector;
  above: Vector;
}

/** A bare position is that node, pointed at on the side that faces the diver. */
export type Target = Vector | NodeFace | SeenObject;

/** Each action first turns the diver towards its target, and is done with the wielded item. */
export interface Interaction {
  punch(target: Target): Promise<void>;
  /** Punches a node, and reports it dug `seconds` later. */
  dig(target: Vector | NodeFace, seconds?: number): Promise<void>;
  /** A left click with an item that has `on_use`. */
  use(target?: Target): Promise<void>;
  /** A right click on a node or object. */
  rightClick(target: Target): Promise<void>;
  /** A right click on a face; for a bare position, on the top of that node. */
  place(on: Vector | NodeFace): Promise<void>;
  /** A right click at nothing. */
  secondaryUse(): Promise<void>;
}

const ACTION = { startDigging: 0, finishDigging: 2, place: 3, use: 4, activate: 5 };
const POINTED = { nothing: 0, node: 1, object: 2 };

function faceTowards(eye: Vector, position: Vector): NodeFace {
  const under = nodeAt(position);
  const away = subtract(eye, under);
  const axis = (["y", "x", "z"] as const).reduce((a, b) => (Math.abs(away[b]) > Math.abs(away[a]) ? b : a));
  return { under, above: add(under, { ...ZERO, [axis]: away[axis] < 0 ? -1 : 1 }) };
}

export function interaction(pose: Pose, hand: { wieldIndex: number }): Interaction {
  function pointAt(target?: Target): Buffer {
    const pointed = new Writer().u8(0);
    if (!target) return pointed.u8(POINTED.nothing).finish();
    if ("id" in target) {
      pose.face(target.position);
      return pointed.u8(POINTED.object).u16(target.id).finish();
    }
    const { under, above } = "under" in target ? target : faceTowards(pose.eye, target);
    pose.face(scale(add(under, above), 0.5));
    return pointed.u8(POINTED.node).v3s16(under).v3s16(above).finish();
  }

  async function interact(action: number, target?: Target): Promise<void> {
    await pose.report("interact", new Writer().u8(action).u16(hand.wieldIndex).longBytes(pointAt(target)));
  }

  return {
    punch: (target) => interact(ACTION.startDigging, target),
    async dig(target, seconds = 0) {
      await interact(ACTION.startDigging, target);
      await pause(seconds * 1000);
      await interact(ACTION.finishDigging, target);
    },
    use: (target) => interact(ACTION.use, target),
    rightClick: (target) => interact(ACTION.place, target),
    place(on) {
      if ("under" in on) return interact(ACTION.place, on);
      const under = nodeAt(on);
      return interact(ACTION.place, { under, above: { ...under, y: under.y + 1 } });
    },
    secondaryUse: () => interact(ACTION.activate),
  };
}
