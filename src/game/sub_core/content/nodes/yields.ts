import { give, refuse } from "../../items/giving";
import { clearNode, give_item, holdsBlade, nodeAction } from "../../items/harvest";
import { playAt } from "../../runtime/sounds";
import { S } from "../../text";
import { Random, seedAt } from "../../world/shape/random";

// Either button gathers, so that it works by touch too.

const REGROWS: NodeDefinition = { _regrows: 45 * 60 };

export function picked(item: string, hint: string): NodeDefinition {
  const action = give_item(item);
  return { ...REGROWS, on_punch: action, on_rightclick: action, _hovertext: hint };
}

/** Cut with a blade. A plant that `lasts` is not used up. */
export function cut(item: string, title: string, lasts: boolean): NodeDefinition {
  return {
    ...REGROWS,
    on_punch: nodeAction((pos, _node, player) => {
      if (!holdsBlade(player)) return refuse(player, S("You need a knife to cut this."));
      if (!give(player, item)) return;
      playAt("sub_core_slash", pos);
      if (!lasts) clearNode(pos);
    }),
    _hovertext: (_held, player) =>
      holdsBlade(player) ? S("@1\nLeft click: cut a sample", title) : S("@1\nNeeds a knife", title),
  };
}

/** Gives nothing, but a blade removes it. */
export function cleared(title: string): NodeDefinition {
  return {
    on_punch: nodeAction((pos, _node, player) => {
      if (!holdsBlade(player)) return;
      playAt("sub_core_slash", pos);
      clearNode(pos);
    }),
    _hovertext: (_held, player) => (holdsBlade(player) ? S("@1\nLeft click: cut down", title) : title),
  };
}

/** Breaks open to give one of `ores`. Which one is fixed by its place, so a refusal is no second roll. */
export function outcrop(title: string, colour: string, ores: readonly string[]): NodeDefinition {
  const action = nodeAction((pos, _node, player) => {
    if (!give(player, new Random(seedAt(1, pos.x, pos.y, pos.z)).pick(ores))) return;
    clearNode(pos);
    playAt("sub_core_rock_break", pos);
    core.add_particlespawner({
      amount: 14,
      time: 0.05,
      pos,
      radius: 0.3,
      vel: { min: -1.6, max: 1.6 },
      acc: vector.new(0, -1.5, 0),
      drag: 2,
      exptime: { min: 0.6, max: 1.3 },
      size: { min: 0.8, max: 2 },
      texture: `sub_core_chip.png^[multiply:${colour}`,
    });
  });
  return {
    ...REGROWS,
    on_punch: action,
    on_rightclick: action,
    _hovertext: S("@1\nClick: break open", title),
  };
}
