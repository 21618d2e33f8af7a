import { perPlayer } from "../../sub_core/index";
import type { Ghost } from "../works/work";

const ENTITY = "sub_bases:ghost";
/** So that it shows over what is to be taken apart. */
const SWELL = 1.002;

const shownOf = perPlayer((): { object?: ObjectRef; look?: string } => ({}));

core.register_entity(ENTITY, {
  initial_properties: {
    visual: "mesh",
    visual_size: { x: SWELL, y: SWELL, z: SWELL },
    is_visible: false,
    pointable: false,
    static_save: false,
    use_texture_alpha: true,
    glow: 14,
  },
  on_activate() {
    this.object.set_armor_groups({ immortal: 1 });
  },
});

export function hideGhost(player: PlayerRef): void {
  const shown = shownOf(player);
  shown.object?.remove();
  shown.object = undefined;
  shown.look = undefined;
}

/** Only that player sees it. */
export function showGhost(player: PlayerRef, { model, pos, turn }: Ghost, colour: string): void {
  const shown = shownOf(player);
  const look = `${model.mesh} ${core.pos_to_string(pos)} ${turn} ${colour}`;
  if (look === shown.look && shown.object?.is_valid()) return;
  if (shown.object?.is_valid() !== true) {
    if (core.compare_block_status(pos, "active") !== true) return;
    shown.object = core.add_entity(pos, ENTITY);
    shown.object?.set_observers({ [player.get_player_name()]: true });
  }
  shown.look = look;
  shown.object?.set_pos(pos);
  shown.object?.set_yaw((-turn * Math.PI) / 2);
  shown.object?.set_properties({
    is_visible: true,
    mesh: model.mesh,
    textures: [`${model.texture}^[multiply:${colour}^[colorize:${colour}:50^[opacity:190`],
  });
}

core.register_on_leaveplayer((player) => hideGhost(player));
