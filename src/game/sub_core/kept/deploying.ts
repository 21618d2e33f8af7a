import { pointAhead } from "../diver/aim";
import { isWaterAt } from "../diver/place";
import { mayChange, refuse } from "../items/giving";
import { onRightClick } from "../items/register";
import { playAt } from "../runtime/sounds";
import { S } from "../text";

/** Makes an item one that is set out in the water ahead with a right click. */
export function deployable(deploy: (pos: Vector, player: PlayerRef) => void): ItemDefinition {
  return onRightClick((stack, player) => {
    const pos = pointAhead(player, 2.5, 0.7);
    if (!isWaterAt(pos)) {
      refuse(player, S("This must be set out in the water."));
    } else if (mayChange(player, pos)) {
      stack.take_item();
      playAt("sub_core_deploy", pos);
      deploy(pos, player);
    }
    return stack;
  });
}

/** The looks of a floating piece of equipment, `size` nodes across. */
export function equipmentLooks(model: string, size: number): ObjectProperties {
  const half = size / 2;
  return {
    visual: "mesh",
    mesh: `${model}.glb`,
    textures: [`${model}_model.png`],
    selectionbox: [-half, -half, -half, half, half, half],
    glow: 6,
  };
}
