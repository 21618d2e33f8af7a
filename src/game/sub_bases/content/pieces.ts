import {
  type PanelDefinition,
  type PieceDefinition,
  register_panel,
  register_piece,
} from "../registry/pieces";
import { S } from "../text";
import { ownModel } from "../view/carriers";

const GLASS = "sub_crafts:glass";
const titanium = (count: number): string => `sub_core:titanium ${count}`;

function piece(
  name: string,
  description: string,
  definition: Omit<PieceDefinition, "description" | "shell">,
): void {
  register_piece(`sub_bases:${name}`, {
    description,
    shell: ownModel(`${name}_shell`),
    lining: definition.deck ? undefined : ownModel(`${name}_lining`),
    ...definition,
  });
}

function panel(
  name: string,
  description: string,
  definition: Omit<PanelDefinition, "description" | "outer" | "inner">,
): void {
  const [outer, inner] = [ownModel(`${name}_outer`), ownModel(`${name}_inner`)];
  register_panel(`sub_bases:${name}`, { description, outer, inner, ...definition });
}

const ALL_ROUND = ["front", "right", "back", "left"] as const;

piece("i_compartment", S("Straight corridor"), {
  recipe: [titanium(2)],
  strength: -1,
  doorways: ["front", "back"],
  bays: ["right", "left"],
});
piece("l_compartment", S("Corner corridor"), {
  recipe: [titanium(2)],
  strength: -1,
  doorways: ["back", "right"],
  bays: ["front", "left"],
});
piece("t_compartment", S("T corridor"), {
  recipe: [titanium(3)],
  strength: -1,
  doorways: ["back", "right", "left"],
  bays: ["front"],
});
piece("x_compartment", S("Cross corridor"), { recipe: [titanium(3)], strength: -1, doorways: ALL_ROUND });
piece("glass_compartment", S("Glass corridor"), {
  recipe: [`${GLASS} 2`],
  strength: -2,
  doorways: ["front", "back"],
  glazed: true,
  glass: ownModel("glass_compartment_glass"),
});
piece("shaft", S("Vertical shaft"), {
  recipe: [titanium(3)],
  strength: -0.5,
  doorways: ALL_ROUND,
  ladder: true,
});
piece("room", S("Multipurpose room"), {
  recipe: [titanium(6)],
  strength: -1.5,
  glass: ownModel("room_glass"),
  size: 3,
  doorways: ALL_ROUND,
});
piece("observatory", S("Observatory"), {
  recipe: [`${GLASS} 2`, titanium(1)],
  strength: -3,
  doorways: ["back"],
  glazed: true,
  glass: ownModel("observatory_glass"),
});
piece("moonpool", S("Moonpool"), {
  recipe: ["sub_crafts:titanium_ingot 2", "sub_crafts:lubricant", "sub_core:lead 2"],
  strength: -4,
  size: 3,
  doorways: ALL_ROUND,
  pool: true,
  glass: ownModel("moonpool_glass"),
});
piece("foundation", S("Foundation"), {
  recipe: [titanium(2), "sub_core:lead 2"],
  strength: 3,
  size: 3,
  deck: true,
});

panel("hatch", S("Hatch"), { recipe: [titanium(2), "sub_core:quartz"], strength: -1, hatch: true });
panel("window", S("Window"), { recipe: [GLASS], strength: -1, clear: true });
panel("reinforcement", S("Reinforcement"), { recipe: [titanium(3), "sub_core:lead"], strength: 7 });
