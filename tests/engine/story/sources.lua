-- What the world offers and at what depth, read from the game's registrations. Takes a player to gather with.
local player = ...
local survey = sub_loader.require("sub_core/world/survey").currentSurvey()
local stand = vector.new(0, 40, 0)
probe.emerge(stand, stand:offset(15, 0, 0))

-- The least depth at which a tenth of each biome's floor lies, so that no lone hilltop counts.
local floors, depth_of = {}, {}
for x = -2000, 2000, 40 do
	for z = -2000, 2000, 40 do
		local floor = survey.terrain.landform:floorAt(x, z)
		local biome = survey.biomes[survey.terrain:biomeAt(x, z) + 1]
		floors[biome] = floors[biome] or {}
		table.insert(floors[biome], -floor)
	end
end
for biome, depths in pairs(floors) do
	table.sort(depths)
	depth_of[biome] = depths[math.ceil(#depths / 10)]
end
for _, carver in pairs(sub_core.registered_carvers) do depth_of[carver.biome] = -carver.hall_y_min end

-- What a node gives is known only to its callbacks, so each is tried, in several places for an outcrop.
local function gathered(name, tool)
	local inventory, items = player:get_inventory(), {}
	for x = 0, 15 do
		local pos, node = stand:offset(x, 0, 0), { name = name, param2 = 0 }
		inventory:set_list("main", { tool })
		core.set_node(pos, node)
		-- Some open at the first touch, and give at the second.
		for _ = 1, 2 do
			node = core.get_node(pos)
			local punch = rawget(core.registered_nodes[node.name], "on_punch")
			if punch then punch(pos, node, player, { type = "node", under = pos, above = pos }) end
		end
		for _, tenant in ipairs(core.get_objects_inside_radius(pos, 1)) do tenant:remove() end
		core.remove_node(pos)
		for _, stack in ipairs(inventory:get_list("main")) do
			if not stack:is_empty() and stack:get_name() ~= tool then items[stack:get_name()] = true end
		end
	end
	return items
end

local sources, yields = {}, {}
local function offer(gives, depth, needs) table.insert(sources, { gives = gives, depth = depth, needs = needs }) end

local function offer_node(name, depth, needs)
	local grown = (core.registered_nodes[name] or {})._grows or name:match("^(.*)_spawner$")
	if grown then return offer_node(grown, depth, needs) end
	local scan = sub_crafts.registered_scannables[name]
	if scan and scan.blueprint then return offer("blueprint " .. scan.blueprint, depth, { "sub_crafts:scanner", unpack(needs) }) end
	if not yields[name] then
		local node = core.registered_nodes[name] and name
		for water in pairs(sub_core.registered_waters) do
			local logged = not node and sub_core.registered_waterloggables[name] and sub_core.get_waterlogged(name, water)
			node = node or (core.registered_nodes[logged or ""] and logged)
		end
		local gives = node and not name:find("data_box") and rawget(core.registered_nodes[node], "on_punch")
		yields[name] = gives and { gathered(node, ""), gathered(node, "sub_crafts:knife") } or { {}, {} }
	end
	local by_hand, by_knife = unpack(yields[name])
	for item in pairs(by_knife) do offer(item, depth, by_hand[item] and needs or { "sub_crafts:knife", unpack(needs) }) end
end

local function offer_log(name, depth, needs)
	offer("log " .. name, depth, needs)
	local blueprint = sub_story.registered_logs[name].blueprint
	if blueprint then offer("blueprint " .. blueprint, depth, needs) end
	for other, log in pairs(sub_story.registered_logs) do
		if log.found_with == name then offer_log(other, depth, needs) end
	end
end

local function each_node(schem, visit)
	if schem.eachCell then return schem:eachCell(function(_, _, _, node) visit(node) end) end
	for _, node in ipairs(schem.data) do visit(node) end
end

local wreck_boxes = 0
local function offer_sculpture(sculpture, depth, needs)
	local seen = {}
	each_node(sculpture, function(node)
		if node.name ~= "sub_story:data_box" then
			seen[node.name] = true
		elseif node.param2 == 0 then
			wreck_boxes = wreck_boxes + 1
		else
			offer_log("sub_story:log_" .. node.param2, depth, needs)
		end
	end)
	for name in pairs(seen) do offer_node(name, depth, needs) end
end

local function habitat_depth(habitat)
	return math.max(depth_of[habitat.biome] or math.huge, -(habitat.y_max or 0))
end
for _, decor in ipairs(sub_core.registered_decors) do
	if depth_of[decor.biome] then offer_node(decor.decor, habitat_depth(decor), {}) end
end
for _, schem in ipairs(sub_core.registered_schems) do
	for _, sculpture in ipairs(schem.schem[1] and schem.schem or { schem.schem }) do
		if depth_of[schem.biome] then offer_sculpture(sculpture, habitat_depth(schem), {}) end
	end
end
for name, structure in pairs(sub_core.registered_structures) do
	for index, pos in ipairs(sub_core.get_places(name)) do
		local sculpture, needs, sealed = structure.schem({ pos = pos, facing = 0, seed = index, index = index }), {}, false
		each_node(sculpture, function(node) sealed = sealed or node.name == "sub_story:sealed_door" end)
		-- To be safe, all that is in a place with a sealed door counts as behind it.
		if sealed then table.insert(needs, "sub_story:cutter") end
		if structure.at_crash_site then table.insert(needs, "sub_story:radiation_suit") end
		offer_sculpture(sculpture, -pos.y, needs)
	end
end

for _, spawn in ipairs(sub_mobs.registered_spawns) do
	local item = spawn.name:gsub(":", ":item_")
	for _, biome in ipairs(core.registered_items[item] and spawn.biomes or {}) do
		if depth_of[biome] then offer(item, math.max(depth_of[biome], -spawn.height_max), {}) end
	end
end

local suits, hulls = {}, {}
for name, item in pairs(core.registered_items) do suits[name] = item.groups.pressure_suit end
for name, vehicle in pairs(sub_vehicles.registered_vehicles) do hulls[name] = vehicle.crush_depth end

return {
	sources = sources,
	crafts = sub_crafts.registered_crafts,
	suits = suits,
	hulls = hulls,
	modules = sub_vehicles.registered_modules,
	logs = sub_story.registered_logs,
	wreckBoxes = wreck_boxes,
	gates = sub_core.get_places("sub_story:ruins"),
}
