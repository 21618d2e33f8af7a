import { notify, playAt } from "../../sub_core/index";
import { get_fittings } from "../base/queries";
// The lifepod's callback must run first, for a bed to overrule it.
import "../lifepod/waking";
import { register_fitting } from "../registry/fittings";
import { S } from "../text";
import type { Fitting } from "../types";
import { nodeOf } from "./kit/model";

const BED = "sub_bases:bed";

interface Sleepers {
  sleepers: string[];
}

function bedOf(player: PlayerRef): Fitting<Sleepers> | undefined {
  return get_fittings<Sleepers>(BED).find(({ data }) => data.sleepers.includes(player.get_player_name()));
}

function choose(bed: Fitting<Sleepers>, player: PlayerRef): void {
  const name = player.get_player_name();
  const before = bedOf(player);
  if (before !== undefined) {
    before.data.sleepers = before.data.sleepers.filter((sleeper) => sleeper !== name);
    before.save();
  }
  playAt("sub_bases_bed", bed.pos, 8);
  if (before === bed) return notify(player, S("You will wake in the lifepod."));
  bed.data.sleepers.push(name);
  bed.save();
  notify(player, S("You will wake in this bed."), "good");
}

register_fitting<Sleepers>(BED, {
  description: S("Bed"),
  recipe: ["sub_core:titanium", "sub_crafts:fiber_mesh 2"],
  place: "floor",
  size: { x: 1, y: 1, z: 2 },
  node: nodeOf("bed", [-0.49, -0.5, -1.48, 0.49, -0.05, 0.49]),
  data: () => ({ sleepers: [] }),
  on_rightclick: choose,
  hovertext: (bed, player) =>
    bed.data.sleepers.includes(player.get_player_name())
      ? S("Your bed\nRight click: wake in the lifepod instead")
      : S("Bed\nRight click: wake here from now on"),
});

core.register_on_respawnplayer((player) => {
  const bed = bedOf(player);
  if (bed === undefined) return false;
  bed.base().settle();
  // To wake deep down without air would be to drown again and again.
  if (!bed.powered() || bed.base().flood > 0) {
    notify(player, S("There is no air at your bed, so you wake in the lifepod."), "warning");
    return false;
  }
  player.set_pos(bed.pos);
  player.set_look_horizontal(Math.PI - (bed.turn * Math.PI) / 2);
  return true;
});
