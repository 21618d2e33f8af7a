-- All the help that a playthrough has. Only this file changes anything: it hurries the clock, refills vitals
-- and moves a crewed vehicle. The other two only look.
local path = core.get_modpath("guide")
guide = {}
dofile(path .. "/facts.lua")
dofile(path .. "/map.lua")

local LONGEST_STEP = 0.5
local pace = 1

function guide.set_pace(times)
	pace = times
end

local function hurried(seconds)
	return math.max(seconds, math.min(seconds * pace, LONGEST_STEP))
end

core.register_on_mods_loaded(function()
	for index, step in ipairs(core.registered_globalsteps) do
		core.registered_globalsteps[index] = function(seconds) step(hurried(seconds)) end
	end
	for _, name in ipairs({ "sub_vehicles:constructor", "sub_story:platform" }) do
		local step = core.registered_entities[name].on_step
		core.registered_entities[name].on_step = function(self, seconds) step(self, hurried(seconds)) end
	end
end)

local meters = sub_loader.require("sub_core/vitals/meters")

core.register_globalstep(function()
	for _, player in ipairs(core.get_connected_players()) do
		for _, meter in ipairs({ "breath", "hunger", "thirst" }) do
			meters.writeMeter(player, meter, meters.capacityOf(player, meter))
		end
		if player:get_hp() > 0 then player:set_hp(player:get_properties().hp_max) end
	end
end)

function guide.ferry(pilot, pos)
	probe.emerge(pos:subtract(4), pos:add(4))
	pilot:get_attach():set_pos(pos)
	probe.step(2)
end
