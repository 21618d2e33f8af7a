import { openWorkstation, performCraft, showMaking, FABRICATOR, MODIFICATION } from "../../sub_crafts/index";
import { refuse } from "../../sub_core/index";
import { register_fitting } from "../registry/fittings";
import { turned } from "../rules/grid";
import { S } from "../text";
import type { Fitting, FittingDefinition } from "../types";
import { nodeOf, TWO_HIGH, UPRIGHT } from "./kit/model";
import { noPower } from "./kit/panel";

const ENERGY = 3;

/** A machine that makes the recipes of one type, on a tray at that offset. */
function workstation(type: string, tray: Position, sound: string): Partial<FittingDefinition> {
  const hindrance = (fitting: Fitting): string | undefined =>
    noPower(fitting)?.text ??
    (fitting.base().energy < ENERGY ? S("Stopped: it needs @1 energy in store", ENERGY) : undefined);
  return {
    hovertext: (fitting) => `${fitting.title()}\n${hindrance(fitting) ?? S("Right click: use")}`,
    on_rightclick: (fitting, player) => {
      const stopped = noPower(fitting);
      if (stopped !== undefined) return refuse(player, stopped.text);
      openWorkstation(player, {
        type,
        title: fitting.title(),
        place: () => (fitting.exists() ? fitting.pos : undefined),
        make: (maker, craft) => {
          fitting.base().settle();
          const refusal = hindrance(fitting) ?? performCraft(maker, craft, fitting.pos, craft.output);
          if (refusal !== undefined) return refusal;
          fitting.base().draw(ENERGY);
          showMaking(vector.add(fitting.pos, turned(tray, fitting.turn)), craft.output[0]!, sound);
          return undefined;
        },
      });
    },
  };
}

register_fitting("sub_bases:fabricator", {
  description: S("Fabricator"),
  recipe: ["sub_core:titanium 2", "sub_crafts:copper_wire", "sub_core:table_coral_sample"],
  place: "wall",
  node: nodeOf("fabricator", [-0.45, -0.5, 0, 0.45, 0.9, 0.5], {
    mesh: "sub_crafts_fabricator.glb",
    tiles: ["sub_crafts_fabricator.png"],
  }),
  ...workstation(FABRICATOR, { x: 0, y: 0.02, z: 0.1 }, "sub_crafts_fabricate"),
});

register_fitting("sub_bases:modification_station", {
  description: S("Modification station"),
  recipe: ["sub_core:titanium 3", "sub_crafts:computer_chip", "sub_core:lead"],
  blueprint: "sub_bases:modification_station",
  place: "floor",
  size: TWO_HIGH,
  node: nodeOf("modification_station", UPRIGHT),
  ...workstation(MODIFICATION, { x: 0, y: 0.52, z: -0.05 }, "sub_bases_modify"),
});
