-- Swims through a built place, and counts what can be reached. Takes a structure's name and a site.
local structure, site = ...
local places = sub_loader.require("sub_core/world/registry/places")
local definition = places.registered_structures[structure]
local sculpture = definition.schem(site)
local ground = -(definition.offset_y or 0)
local DOOR = "sub_story:sealed_door"

local function key(x, y, z) return (y * 512 + z + 256) * 512 + x + 256 end

local solid, leaves, things, wide, deep, high = {}, {}, {}, 0, 0, 0
local opaque, carriers = {}, {}
sculpture:eachCell(function(x, y, z, node)
	wide, deep, high = math.max(wide, math.abs(x)), math.max(deep, math.abs(z)), math.max(high, y)
	local def = core.registered_nodes[node.name]
	solid[key(x, y, z)] = def ~= nil and def.walkable
	if def and def.paramtype ~= "light" then opaque[key(x, y, z)] = true end
	if def and def.drawtype == "mesh" and def.pointable == "blocking" then table.insert(carriers, key(x, y, z)) end
	if not def then table.insert(things, { x = x, y = y, z = z, name = node.name }) end
	if node.name ~= DOOR then return end
	local through = core.facedir_to_dir(node.param2)
	for across = -1, 1 do
		for up = -1, 1 do leaves[key(x + across * through.z, y + up, z + across * through.x)] = true end
	end
end)

local function is_open(x, y, z, has_cutter)
	local at = key(x, y, z)
	if solid[at] or (leaves[at] and not has_cutter) then return false end
	return solid[at] == false or y >= ground
end

local STEPS = { { 1, 0, 0 }, { -1, 0, 0 }, { 0, 1, 0 }, { 0, -1, 0 }, { 0, 0, 1 }, { 0, 0, -1 } }

-- A diver is two nodes high.
local function swim(has_cutter)
	local reached, queue = {}, { wide + 1, ground, deep + 1 }
	local head = 1
	while queue[head] do
		for _, step in ipairs(STEPS) do
			local x, y, z = queue[head] + step[1], queue[head + 1] + step[2], queue[head + 2] + step[3]
			local inside = math.abs(x) <= wide + 1 and math.abs(z) <= deep + 1 and y >= 0 and y <= high + 1
			if inside and not reached[key(x, y, z)] and is_open(x, y, z, has_cutter) and is_open(x, y + 1, z, has_cutter) then
				reached[key(x, y, z)] = true
				local last = #queue
				queue[last + 1], queue[last + 2], queue[last + 3] = x, y, z
			end
		end
		head = head + 3
	end
	return function(x, y, z) return reached[key(x, y, z)] or reached[key(x, y - 1, z)] end
end

local with_cutter, without = swim(true), swim(false)
local found = { unreachable = {}, open = {}, sealed = {}, carriers = 0 }
-- The client would shade a model black if an opaque node touched the one that carries it.
for _, at in ipairs(carriers) do
	local is_clear = true
	for near = 0, 26 do
		is_clear = is_clear and not opaque[at + key(near % 3 - 1, math.floor(near / 3) % 3 - 1, math.floor(near / 9) - 1) - key(0, 0, 0)]
	end
	if is_clear then found.carriers = found.carriers + 1 end
end
for _, thing in ipairs(things) do
	local x, y, z = thing.x, thing.y, thing.z
	-- Water counts as a thing too, so no room is missed.
	local function near(can) return can(x, y, z) or can(x + 1, y, z) or can(x - 1, y, z) or can(x, y, z + 1) or can(x, y, z - 1) or can(x, y - 1, z) end
	if not near(with_cutter) then
		table.insert(found.unreachable, thing)
	else
		local list = near(without) and found.open or found.sealed
		list[thing.name] = (list[thing.name] or 0) + 1
	end
end
return found
