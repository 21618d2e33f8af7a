-- The engine disables `require`. This one loads "mod/path" from that mod's folder, once in each Lua state.
if rawget(_G, "sub_loader") then
	return
end

local loaded = {}

local function require(name)
	if loaded[name] == nil then
		local mod, path = name:match("^([^/]+)/(.+)$")
		local folder = assert(core.get_modpath(mod), "the mod " .. mod .. " is not enabled")
		loaded[name] = assert(loadfile(folder .. "/" .. path .. ".lua"))(require) or true
	end
	return loaded[name]
end

rawset(_G, "sub_loader", { require = require })
