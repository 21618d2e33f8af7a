import { quoted } from "./origins";

export interface Starter {
  readonly name: string;
  readonly title: string;
  readonly lua: boolean;
}

/** The title as an argument of `S`, in which `@` is an escape. Both languages read the literal alike. */
const translated = (title: string): string => `S(${quoted(title.replaceAll("@", "@@"))})`;

const ABOUT = "Nobody had seen it before you did. It swims in schools over the reef, and shies from divers.";

export function fishSource({ name, title, lua }: Starter): string {
  return lua
    ? `local S = core.get_translator("${name}")
local instincts = sub_mobs.instincts

-- Its looks are models/${name}_fish.glb and textures/${name}_fish.png.
sub_mobs.register_creature("${name}:fish", {
	title = ${translated(title)},
	-- What the scanner writes in the databank.
	scan = S("${ABOUT}"),
	size = { x = 0.3, y = 0.5, z = 0.7 },
	hp = 4,
	speed = 1.5,
	glow = 5,
	-- The argument of each is a distance or a spacing, in nodes.
	instincts = { instincts.flee(2.5), instincts.school(1.3), instincts.roam(9) },
	habitats = {
		-- The sea keeps ten of them within 24 nodes of a diver.
		{ biomes = { "sub_core:shallows" }, stock = 10, dist = 24, count = 2, count_max = 4, height_max = -1 },
	},
})
`
    : `const [S] = core.get_translator("${name}");
const { flee, roam, school } = sub_mobs.instincts;

// Its looks are models/${name}_fish.glb and textures/${name}_fish.png.
sub_mobs.register_creature("${name}:fish", {
  title: ${translated(title)},
  // What the scanner writes in the databank.
  scan: S("${ABOUT}"),
  size: { x: 0.3, y: 0.5, z: 0.7 },
  hp: 4,
  speed: 1.5,
  glow: 5,
  // The argument of each is a distance or a spacing, in nodes.
  instincts: [flee(2.5), school(1.3), roam(9)],
  habitats: [
    // The sea keeps ten of them within 24 nodes of a diver.
    { biomes: ["sub_core:shallows"], stock: 10, dist: 24, count: 2, count_max: 4, height_max: -1 },
  ],
});
`;
}

export function plainSource({ name, title, lua }: Starter): string {
  const tile = "[fill:16x16:#1b6f8f^[fill:12x12:2,2:#ffd66b";
  return lua
    ? `local S = core.get_translator("${name}")

-- To get one in the game: /giveme ${name}:lamp
core.register_node("${name}:lamp", {
	description = ${translated(title)},
	tiles = { "${tile}" },
	light_source = 12,
	groups = { dig_immediate = 2 },
})
`
    : `const [S] = core.get_translator("${name}");

// To get one in the game: /giveme ${name}:lamp
core.register_node("${name}:lamp", {
  description: ${translated(title)},
  tiles: ["${tile}"],
  light_source: 12,
  groups: { dig_immediate: 2 },
});
`;
}
