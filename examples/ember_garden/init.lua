-- A biome with its own water, ground, plant and structure. Its textures are the game's, recoloured.
local S = core.get_translator("ember_garden")
local biome = "ember_garden:garden"

sub_core.register_water("ember_garden:warm_water", {
	description = S("Warm water"),
	color = "#58c8d0",
	tint = { r = 200, g = 90, b = 40, a = 20 },
	fog = { fog_color = "#6a4668", fog_distance = 60, fog_start = 0.1 },
})

core.register_node("ember_garden:ash", {
	description = S("Ash"),
	tiles = { { name = "sub_core_sand.png^[multiply:#6b6078", align_style = "world", scale = 8 } },
})

core.register_node("ember_garden:vent", {
	description = S("Hot vent"),
	tiles = { { name = "sub_core_stone.png^[colorize:#ff7a28:170", align_style = "world", scale = 8 } },
	light_source = 12,
})

-- The game makes one variant of a waterloggable for each water.
sub_core.register_waterloggable("ember_garden:frond", {
	description = S("Ember frond"),
	drawtype = "plantlike",
	tiles = { "sub_core_glow_frond.png^[colorize:#ff8a30:170" },
	light_source = 7,
	waving = 1,
})

-- Each place takes the biome whose heat and floor height are nearest to its own.
sub_core.register_biome(biome, {
	name = S("Ember Garden"),
	node_top = "ember_garden:ash",
	node_stone = "sub_core:stone",
	node_water = "ember_garden:warm_water",
	heat_point = 90,
	height_point = -55,
	map_color = "#f0b040",
})

sub_core.register_decor({ biome = biome, decor = "ember_garden:frond", fill_ratio = 0.06 })

local function chimney(height)
	local data = {}
	for y = 1, height do
		data[y] = { name = y == height and "ember_garden:vent" or "sub_core:stone" }
	end
	return { size = { x = 1, y = height, z = 1 }, data = data }
end

sub_core.register_schem({ biome = biome, schem = { chimney(3), chimney(5), chimney(8) }, fill_ratio = 0.008 })
