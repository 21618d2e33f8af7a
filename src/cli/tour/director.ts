import { join } from "node:path";
import type { EngineProcess } from "../engine/process";
import { UserError } from "../errors";
import { writeAtomically } from "../system/text-file";
import type { Size } from "./frame";

/** Loading may take any time on a slow machine, as long as it moves on. */
const STALL_SECONDS = 120;

export interface Point {
  x: number;
  y: number;
  z: number;
}

export interface View {
  at: Point;
  look: Point;
}

export interface SceneInfo {
  name: string;
  description: string;
}

/** One picture: a named scene or a free view, with what the user overrides. */
export type Shot = { name: string; view?: View; time?: number; hud?: boolean };

/** Talks to the `sub_tour` mod. Its side of this is `protocol.ts` there. */
export class Director {
  private lastOrder = 0;

  constructor(
    private readonly server: EngineProcess,
    private readonly worldDir: string,
  ) {}

  scenes(): Promise<SceneInfo[]> {
    return this.answer("scenes");
  }

  /** Places the camera, and resolves when the client has meshed the map in view. */
  async frame({ name, view, time, hud }: Shot): Promise<void> {
    await this.order({
      time,
      hud,
      ...(view ? { action: "frame_view", ...view } : { action: "frame", scene: name }),
    });
  }

  /** Runs the framed scene's set-up, and gives the view that it settled on. */
  async dress(window: Size): Promise<View> {
    await this.order({ action: "dress", windowWidth: window.width });
    return this.answer(`view ${this.lastOrder}`);
  }

  private async order(order: object): Promise<void> {
    const id = ++this.lastOrder;
    writeAtomically(join(this.worldDir, "sub_tour_order.json"), JSON.stringify({ id, ...order }));
    await this.answer(`done ${id}`);
  }

  private answer<Detail>(topic: string): Promise<Detail> {
    const prefix = new RegExp(`^\\[sub_tour\\] ${topic} `);
    return new Promise((resolve, reject) => {
      const stalled = new UserError(`The scene stopped loading: nothing arrived for ${STALL_SECONDS} s.`);
      const watchdog = setTimeout(() => reject(stalled), STALL_SECONDS * 1000);
      const onLine = ({ message }: { message: string }): unknown =>
        message.startsWith("[sub_tour]") && watchdog.refresh();
      this.server.on("line", onLine);
      this.server
        .waitForLine(prefix, "The server stopped")
        .then(({ message }) => resolve(JSON.parse(message.replace(prefix, "")) as Detail))
        .catch(reject)
        .finally(() => {
          clearTimeout(watchdog);
          this.server.off("line", onLine);
        });
    });
  }
}
