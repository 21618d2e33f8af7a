import { SCENERY } from "../../game/sub_core/index";
import type { Scene } from "./scene";

const OFF_SCREEN = { x: -100000, y: -100000 };

/** Shows or hides the HUD and the hand. Elements are moved out of sight, not removed, since the game still owns them. */
export class Overlay {
  private readonly offsets = new Map<number, { x: number; y: number }>();
  private readonly flagsBefore: HudFlags;

  constructor(
    private readonly player: PlayerRef,
    private readonly scene: Scene,
  ) {
    this.flagsBefore = player.hud_get_flags();
  }

  /** Called every step, to catch what the game has added or moved since. */
  apply(): void {
    const { hud = false, hand = false } = this.scene;
    this.player.hud_set_flags({ chat: false, basic_debug: false, wielditem: hand });
    if (hud) return;
    this.player.hud_set_flags({ crosshair: false });
    for (const [id, element] of pairs(this.player.hud_get_all())) {
      const offset = element.offset ?? { x: 0, y: 0 };
      if (offset.x === OFF_SCREEN.x || (element.z_index ?? 0) <= SCENERY) continue;
      this.offsets.set(id, offset);
      this.player.hud_change(id, "offset", OFF_SCREEN);
    }
  }

  restore(): void {
    for (const [id, offset] of this.offsets) {
      if (this.player.hud_get(id)?.offset?.x === OFF_SCREEN.x) this.player.hud_change(id, "offset", offset);
    }
    this.player.hud_set_flags(this.flagsBefore);
  }
}
