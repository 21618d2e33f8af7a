import type { Stage } from "./stage";
import type { View } from "./view";

export type { View };

export interface Scene {
  /** Lower-case words joined by hyphens. It names the picture's file. */
  readonly name: string;
  readonly description: string;
  /** From 0 to 1; noon, the default, is 0.5. */
  readonly time?: number;
  /** Called before the map there exists, so it may ask for biomes and floor heights but not for nodes. */
  readonly view: (this: void) => View;
  /** Called once the map in view is there, to choose a better view by its nodes. */
  readonly reframe?: (this: void, view: View) => View;
  /** In degrees; the default is the engine's 72. */
  readonly fov?: number;
  /** Above water, sees as far as a player does. Others stop short, which is much quicker. */
  readonly far?: boolean;
  readonly hud?: boolean;
  readonly hand?: boolean;
  /** Called once the map in view is there. What it does through the stage is undone afterwards. */
  readonly setUp?: (this: void, stage: Stage) => void;
  /** Called each step after the set-up, to keep up what would pass before the picture is taken. */
  readonly eachStep?: (this: void, stage: Stage) => void;
  /** Seconds of play between the set-up and the picture. */
  readonly delay?: number;
  /** Undoes whatever else the set-up did. */
  readonly cleanUp?: (this: void, stage: Stage) => void;
}
