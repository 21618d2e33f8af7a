-- Generates and searches the map. The diver could pass through walls, so it is told only of what it can swim to.
local world = sub_loader.require("sub_core/world/survey")
local queries = sub_loader.require("sub_core/world/queries")

local DIVER = { 0, 0, 0, 0, 1, 0 }
local VIEW = vector.new(30, 22, 30)
-- A diver can climb out on to a deck at the waterline.
local HIGHEST = 2
local MARGIN = 12
-- A vehicle stops this far short, so as not to hide what it came for.
local PARKING = 5
local MOST_FINDS = 48
local GROUND_SPACING = 56

local content = {}

-- Walls, rock and sealed doors are shut.
local function open_cells(min, max)
	probe.emerge(min, max)
	local map = VoxelManip(min, max)
	local area, open = VoxelArea(map:get_emerged_area()), {}
	map:get_data(content)
	local passable = {}
	for name, node in pairs(core.registered_nodes) do
		passable[core.get_content_id(name)] = not node.walkable and name ~= "ignore"
	end
	for index = 1, area:getVolume() do open[index] = passable[content[index]] end
	-- One node stands for a door of three by three.
	for _, door in ipairs(core.find_nodes_in_area(min:add(1), max:subtract(1), "group:sealed_door")) do
		local through = core.facedir_to_dir(core.get_node(door).param2)
		for across = -1, 1 do
			for up = -1, 1 do open[area:indexp(door:offset(across * through.z, up, across * through.x))] = false end
		end
	end
	return area, open
end

-- Spreads from `from` wherever a body fits, until `visit` says stop. Returns a test of what it reached.
local function flood(from, min, max, body, visit)
	local area, open = open_cells(min:offset(body[1], body[2], body[3]), max:offset(body[4], body[5], body[6]))
	local parts = {}
	for x = body[1], body[4] do
		for y = body[2], body[5] do
			for z = body[3], body[6] do table.insert(parts, x + y * area.ystride + z * area.zstride) end
		end
	end
	local reached, queue, last = {}, {}, 0
	for index = 1, #open do reached[index] = 0 end
	local function try(x, y, z)
		if x < min.x or x > max.x or y < min.y or y > max.y or z < min.z or z > max.z then return end
		local index = area:index(x, y, z)
		if reached[index] ~= 0 then return end
		reached[index] = -1
		for part = 1, #parts do
			if not open[index + parts[part]] then return end
		end
		reached[index] = 1
		queue[last + 1], queue[last + 2], queue[last + 3], last = x, y, z, last + 3
	end
	for _, rise in ipairs({ 0, 1, -1, 2 }) do
		if last == 0 then try(from.x, from.y + rise, from.z) end
	end
	local head = 1
	while head < last do
		local x, y, z = queue[head], queue[head + 1], queue[head + 2]
		if visit and visit(x, y, z) then break end
		try(x + 1, y, z) try(x - 1, y, z) try(x, y + 1, z) try(x, y - 1, z) try(x, y, z + 1) try(x, y, z - 1)
		head = head + 3
	end
	return function(pos) return vector.in_area(pos, min, max) and reached[area:indexp(pos)] == 1 end
end

local function bounds(min, max, depth)
	return vector.new(min.x, math.max(min.y, -depth), min.z), vector.new(max.x, math.min(max.y, HIGHEST), max.z)
end

-- The nearest to `goal` that a hull, or else a diver, can come from `from`, no deeper than `depth`.
function guide.approach(from, goal, depth, hull)
	from, goal = from:round(), goal:round()
	local body = {}
	for side, reach in ipairs(hull or DIVER) do body[side] = math.round(reach) end
	local min, max = vector.sort(from, goal)
	min, max = bounds(min:subtract(MARGIN), max:add(MARGIN), depth)
	local best, least = nil, math.huge
	flood(from, min, max, body, function(x, y, z)
		local away = (x - goal.x) ^ 2 + (y - goal.y) ^ 2 + (z - goal.z) ^ 2
		if away < least then best, least = vector.new(x, y, z), away end
		return away <= (hull and PARKING ^ 2 or 0)
	end)
	return best
end

local EYE_PLACES = {}
for x = -1, 1 do
	for y = -1, 2 do
		for z = -1, 1 do
			if x ~= 0 or y ~= 0 or z ~= 0 then table.insert(EYE_PLACES, vector.new(x, y, z)) end
		end
	end
end
table.sort(EYE_PLACES, function(a, b) return a:length() < b:length() end)

local function is_in_sight(player, eye, pos)
	for hit in core.raycast(eye, pos, true, false, { nodes = { ["group:flora"] = true } }) do
		if hit.ref ~= player then return hit.under == pos end
	end
	return true
end

-- The nodes of these kinds that a player can swim to and see, nearest first, each with a place for the eyes.
function guide.survey(player, kinds, depth)
	local from = player:get_pos():round()
	local names, kind_of = {}, {}
	for name, node in pairs(core.registered_nodes) do
		for _, kind in ipairs(kinds) do
			if (node._waterloggable or name):find("^" .. kind .. "%d?$") then
				table.insert(names, name)
				kind_of[name] = kind
			end
		end
	end
	assert(#names > 0, "no node is a " .. table.concat(kinds, " or "))
	local min, max = bounds(from - VIEW, from + VIEW, depth)
	probe.emerge(min, max)
	local found, finds = core.find_nodes_in_area(min, max:offset(0, 2, 0), names), {}
	if #found == 0 then return finds end
	local reached = flood(from, min, max, DIVER)
	table.sort(found, function(a, b) return from:distance(a) < from:distance(b) end)
	for _, pos in ipairs(found) do
		for _, offset in ipairs(EYE_PLACES) do
			local eye = pos + offset
			if reached(eye:offset(0, -1, 0)) and not guide.irradiates(player, eye:offset(0, -1.7, 0)) and is_in_sight(player, eye, pos) then
				local name = core.get_node(pos).name
				table.insert(finds, { pos = pos, eye = eye, name = name, kind = kind_of[name] })
				break
			end
		end
		if #finds == MOST_FINDS then break end
	end
	return finds
end

local function middle_of(hollow)
	return vector.new(hollow.x, hollow.y + 0.45 * hollow.hallHeight, hollow.z)
end

-- The way in from a cavern's mouth, or none for a place in the open sea.
function guide.way_to(pos)
	local way, least = {}, math.huge
	if pos.y > (sub_core.get_floor_height(pos.x, pos.z) or -math.huge) - 12 then return way end
	for _, cavern in ipairs(world.currentSurvey().terrain.layout.caverns) do
		for last, hollow in ipairs(cavern.hollows) do
			local away = middle_of(hollow):distance(pos) - hollow.radius
			if away < math.min(least, MARGIN) then
				way, least = {}, away
				for index = 1, last do way[index] = middle_of(cavern.hollows[index]) end
			end
		end
	end
	return way
end

function guide.floor(pos)
	return sub_core.get_floor_height(pos.x, pos.z)
end

-- Places on a biome's floor round `near`, nearest first, between two depths and clear of harm.
function guide.grounds(player, biome, near, shallowest, deepest)
	local grounds = {}
	local function consider(pos)
		local fits = -pos.y >= shallowest and -pos.y <= deepest and sub_core.get_biome_at(pos) == biome
		if fits and not guide.irradiates(player, vector.new(pos.x, 0, pos.z)) then table.insert(grounds, pos:round()) end
	end
	for _, cavern in ipairs(world.currentSurvey().terrain.layout.caverns) do
		for _, hall in ipairs(cavern.halls) do
			for turn = 0, 3 do consider(vector.copy(hall):offset(0, 6, 0) + core.facedir_to_dir(turn) * 0.55 * hall.radius) end
		end
	end
	for x = near.x - 8 * GROUND_SPACING, near.x + 8 * GROUND_SPACING, GROUND_SPACING do
		for z = near.z - 8 * GROUND_SPACING, near.z + 8 * GROUND_SPACING, GROUND_SPACING do
			consider(vector.new(x, (queries.landformHeight(x, z) or -30000) + 4, z))
		end
	end
	table.sort(grounds, function(a, b) return near:distance(a) < near:distance(b) end)
	return grounds
end
