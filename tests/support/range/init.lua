range = {}

local notes = {}

local function note(player, ...)
	local name = player:get_player_name()
	notes[name] = notes[name] or {}
	table.insert(notes[name], { ... })
end

function range.take_notes(name)
	local taken = notes[name] or {}
	notes[name] = nil
	return taken
end

function range.admit(player, centre)
	probe.fill(centre:subtract(4), centre:add(4), "air")
	for _, object in ipairs(core.get_objects_inside_radius(centre, 20)) do
		if not object:is_player() then
			object:remove()
		end
	end
	player:set_pos(centre)
	player:get_inventory():set_list("main", {})
	range.take_notes(player:get_player_name())
end

core.register_node("range:block", {
	groups = { dig_immediate = 3 },
	on_punch = function(pos, _, player, pointed)
		note(player, "punch", pos, pointed.above)
	end,
})

core.register_node("range:console", {
	on_construct = function(pos)
		local meta = core.get_meta(pos)
		meta:set_string("formspec", "size[4,4]field[0,0;3,1;code;Code;1234]button_exit[0,2;2,1;go;Go]")
		meta:get_inventory():set_size("tray", 2)
	end,
	on_rightclick = function(pos, _, player)
		note(player, "rightclick", pos)
	end,
	on_receive_fields = function(pos, _, fields, player)
		note(player, "node fields", pos, fields)
	end,
})

core.register_craftitem("range:pebble", {})

core.register_tool("range:wand", {
	on_use = function(stack, player, pointed)
		note(player, "use", pointed.type)
		stack:add_wear(1000)
		return stack
	end,
	on_secondary_use = function(_, player, pointed)
		note(player, "secondary use", pointed.type)
	end,
})

core.register_entity("range:buoy", {
	initial_properties = {
		visual = "cube",
		textures = { "blank.png", "blank.png", "blank.png", "blank.png", "blank.png", "blank.png" },
		infotext = "A buoy",
		glow = 7,
		static_save = false,
	},
	on_punch = function(_, player)
		note(player, "punch buoy", player:get_wielded_item():get_name())
		return true
	end,
	on_rightclick = function(self, player)
		player:set_attach(self.object, "", vector.new(0, 5, 0))
	end,
})

core.register_on_player_receive_fields(function(player, form, fields)
	note(player, "fields", form, fields)
end)

core.register_on_leaveplayer(function(player, timed_out)
	note(player, "leave", timed_out)
end)

core.register_chatcommand("echo", {
	func = function(_, text)
		return true, core.colorize("#f00", core.translate("range", "Heard @1", text))
	end,
})

core.register_chatcommand("lift", {
	func = function(name)
		local player = core.get_player_by_name(name)
		player:set_pos(player:get_pos():offset(0, 3, 0))
	end,
})
