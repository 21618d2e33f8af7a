import { Lamp, playAt } from "../../sub_core/index";
import { register_fitting } from "../registry/fittings";
import { toward } from "../rules/grid";
import { S } from "../text";
import type { Fitting } from "../types";
import { meshOf, nodeOf } from "./kit/model";
import { noPower } from "./kit/panel";

/** How far ahead of it the water is lit. */
const REACHES = [5, 11];

interface Switch {
  on: boolean;
}

const lampsOf = new Map<Fitting<Switch>, Lamp[]>();

const shines = (light: Fitting<Switch>): boolean => light.data.on && light.powered();

function darken(light: Fitting<Switch>): void {
  for (const lamp of lampsOf.get(light) ?? []) lamp.switchOff();
  lampsOf.delete(light);
}

function shine(light: Fitting<Switch>): void {
  if (!shines(light)) return darken(light);
  if (!lampsOf.has(light)) lampsOf.set(light, [new Lamp(), new Lamp()]);
  const { pos, turn } = light;
  lampsOf.get(light)!.forEach((lamp, index) => {
    const target = toward(pos, turn, -REACHES[index]!);
    const [hit] = [...core.raycast(toward(pos, turn, -1), target, false, false)];
    lamp.shine(pos, hit?.type === "node" ? hit.above : target);
  });
}

register_fitting<Switch>("sub_bases:floodlight", {
  description: S("Floodlight"),
  recipe: ["sub_core:titanium", "sub_crafts:glass", "sub_crafts:copper_wire"],
  place: "outside",
  node: nodeOf("floodlight", [-0.4, -0.5, -0.3, 0.4, 0.45, 0.3]),
  looks: { on: { light_source: 14 } },
  look: (light) => (shines(light) ? "on" : undefined),
  data: () => ({ on: true }),
  demand: ({ data }) => (data.on ? 0.01 : 0),
  on_show: shine,
  on_remove: darken,
  props: (light) => {
    const properties = meshOf("sub_bases_beam", 1, { glow: 14, use_texture_alpha: true, shaded: false });
    return shines(light) ? [{ at: { x: 0, y: 0.26, z: -0.22 }, properties }] : [];
  },
  hovertext: (light) =>
    light.data.on
      ? `${light.title()}\n${noPower(light)?.text ?? S("Right click: switch off")}`
      : `${light.title()}\n${S("Right click: switch on")}`,
  on_rightclick: (light) => {
    light.data.on = !light.data.on;
    light.save();
    playAt("sub_bases_floodlight", light.pos);
    shine(light);
  },
});
