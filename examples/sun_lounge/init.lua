-- A piece and a fitting for seabases. Their models are the game's, recoloured.
local S = core.get_translator("sun_lounge")
local MEDKIT, SECONDS = "sub_crafts:medkit", 240

local function model(name, tint)
	return { mesh = name .. ".glb", texture = name .. ".png^[multiply:" .. tint }
end

-- Dearer than an observatory, but it hardly weakens the hull.
sub_bases.register_piece("sun_lounge:lounge", {
	description = S("Sun lounge"),
	icon = "sub_bases_observatory_icon.png^[multiply:#ffe2a8",
	recipe = { "sub_crafts:glass 4", "sub_core:lithium 2" },
	strength = -0.5,
	doorways = { "back" },
	shell = model("sub_bases_observatory_shell", "#ffe2a8"),
	lining = model("sub_bases_observatory_lining", "#ffe2a8"),
	glass = model("sub_bases_observatory_glass", "#ffd070"),
})

local function has_room(dispenser)
	return dispenser:inventory():room_for_item("main", MEDKIT)
end

sub_bases.register_fitting("sun_lounge:dispenser", {
	description = S("Powered medkit dispenser"),
	icon = "sub_crafts_medkit.png",
	recipe = { "sub_core:titanium", "sub_crafts:fiber_mesh 2", "sub_crafts:computer_chip" },
	place = "wall",
	node = { mesh = "sub_crafts_medkit_fabricator.glb", tiles = { "sub_crafts_medkit_fabricator.png^[multiply:#ffe2a8" } },
	slots = 1,
	data = function()
		return { seconds = 0 }
	end,
	demand = function(dispenser)
		return has_room(dispenser) and 0.05 or 0
	end,
	-- After an absence, `seconds` may be enough for several.
	work = function(dispenser, seconds)
		if not has_room(dispenser) then
			return
		end
		local total = dispenser.data.seconds + seconds
		for _ = 1, math.floor(total / SECONDS) do
			dispenser:inventory():add_item("main", MEDKIT)
		end
		dispenser.data.seconds = total % SECONDS
		dispenser:save()
	end,
})
