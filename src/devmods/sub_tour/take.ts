import { MapWatch } from "./map-watch";
import { Overlay } from "./overlay";
import type { Scene, View } from "./scene";
import { Stage } from "./stage";
import { castShadows, holdStill } from "./tripod";

const NOON = 0.5;
const DEFAULT_FOV = 72;
/** Lets the game's own timers react to the move or the set-up, with fog, HUD and entities. */
const REACTION_SECONDS = 1;

const NEAR_RANGE = 128;

const viewingRange = tonumber(core.settings.get("viewing_range"))!;

/** One scene, from placing the camera to clearing up. */
export class Take {
  view: View;
  private readonly overlay: Overlay;
  private stage?: Stage;
  private map!: MapWatch;
  private secondsToWait = 0;

  constructor(
    private readonly player: PlayerRef,
    private readonly scene: Scene,
  ) {
    this.view = scene.view();
    if (vector.equals(this.view.at, this.view.look))
      error(`the scene ${scene.name} looks at its own position`);
    this.overlay = new Overlay(player, scene);
    core.set_timeofday(scene.time ?? NOON);
    player.set_fov(scene.fov ?? 0);
    holdStill(player, this.view);
    this.watchMap(0);
  }

  dress(): void {
    this.view = this.scene.reframe?.(this.view) ?? this.view;
    holdStill(this.player, this.view);
    castShadows(this.player, true);
    this.stage = new Stage(this.player, this.view);
    this.scene.setUp?.(this.stage);
    this.watchMap(this.scene.delay ?? 0);
  }

  /** Keeps the scene as it should be, and returns how ready it is, from 0 to 1. */
  step(seconds: number): number {
    holdStill(this.player, this.view);
    if (this.stage !== undefined) this.scene.eachStep?.(this.stage);
    this.overlay.apply();
    this.limitRange();
    this.secondsToWait -= seconds;
    return this.secondsToWait > 0 ? 0 : this.map.progress();
  }

  finish(): void {
    if (this.stage !== undefined) {
      this.scene.cleanUp?.(this.stage);
      this.stage.clear();
    }
    castShadows(this.player, false);
    this.overlay.restore();
  }

  private limitRange(): void {
    const { type: kind, fog } = this.player.get_sky(true);
    const fog_distance = this.scene.far === true ? viewingRange : NEAR_RANGE;
    if (kind === "regular" && fog?.fog_distance !== fog_distance)
      this.player.set_sky({ fog: { fog_distance } });
  }

  private watchMap(delay: number): void {
    this.map = new MapWatch(this.player, this.view, this.scene.fov ?? DEFAULT_FOV, viewingRange);
    this.secondsToWait = math.max(delay, REACTION_SECONDS);
  }
}
