-- Reads the game's state, and referees its gates.
local require = sub_loader.require
local rules = require("sub_story/hazards/rules")
local worn = require("sub_story/hazards/worn").wornRating

local function english(text)
	return core.get_translated_string("en", text)
end

local function suit_depth(player)
	return math.max(rules.BARE_DEPTH, worn(player, "body", "pressure_suit"))
end

function guide.irradiates(player, pos)
	return worn(player, "body", "radiation_suit") == 0
		and rules.radiationAt(require("sub_story/hazards/leak").distanceFromLeak(pos)) > 0
end

-- Vitals are refilled, so a gate that is forced would otherwise cost nothing.
local foul

core.register_globalstep(function()
	for _, player in ipairs(core.get_connected_players()) do
		local pos = player:get_pos()
		local what = guide.irradiates(player, pos) and "in the radiation without a suit"
			or not player:get_attach() and -pos.y > suit_depth(player) and "deeper than its suit allows"
		foul = foul or what and ("%s was %s, at %s"):format(player:get_player_name(), what, core.pos_to_string(pos, 0))
	end
end)

function guide.foul()
	return foul or nil
end

function guide.crafts()
	return sub_crafts.registered_crafts
end

function guide.objective()
	local objective = sub_story.registered_objectives[sub_story.get_objective() or ""]
	return objective
		and { name = objective.name, title = english(objective.title), signals = objective.signals or {} }
end

function guide.await_done(name)
	probe.wait_until(function() return sub_story.is_done(name) end, "the objective to be done")
end

-- Where a signal points, once that is not `former`.
function guide.mark(signal, former)
	local title = sub_story.registered_signals[signal].title
	return probe.wait_until(function()
		for pos, fields in sub_nav.waypoint_pairs() do
			if fields.name == title and not (former and vector.equals(pos, former)) then
				return { pos = pos, title = english(title) }
			end
		end
	end, (former and "a new" or "a") .. " waypoint for " .. signal)
end

function guide.knowledge()
	local blueprints, logs = {}, {}
	for name in pairs(sub_crafts.registered_blueprints) do
		if sub_crafts.has_blueprint(name) then table.insert(blueprints, name) end
	end
	for name, log in pairs(sub_story.registered_logs) do
		if sub_story.has_log(name) then table.insert(logs, english(log.title)) end
	end
	return { blueprints = blueprints, logs = logs }
end

function guide.limits(player)
	return { suit = suit_depth(player), oxygen = require("sub_core/vitals/meters").capacityOf(player, "breath") }
end

function guide.vehicle(name)
	return probe.wait_until(function()
		for _, vehicle in ipairs(require("sub_vehicles/index").allVehicles()) do
			if vehicle.kind.keeper.entity == name then
				local definition = vehicle.definition
				return { pos = vehicle.kept.pos, depth = vehicle.ratings.crushDepth, hull = definition.hull, speed = definition.speed }
			end
		end
	end, name)
end

function guide.first_piece()
	local base = sub_bases.get_bases()[1]
	return base and base.pieces[1].pos
end

-- The engine sends them a step after they change.
function guide.await_inventories()
	probe.step(2)
end

function guide.await_gone(pos, name)
	probe.wait_until(function() return core.get_node(pos).name ~= name end, name .. " to give way")
end
