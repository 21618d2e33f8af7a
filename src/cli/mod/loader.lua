-- Loads the modules of a mod that is compiled from TypeScript, and makes errors name the TypeScript line.
local folder, mod = ...

-- For each module: its source, and the line there of each of its Lua lines.
local origins = dofile(folder .. "/origins.lua")

-- Lua shows at most this many of the last bytes of a long name.
local SHOWN = 56

local function chunk_name(module)
	return mod .. "/compiled/" .. module .. ".lua"
end

local function point_to_sources(text)
	for module, origin in pairs(origins) do
		local name = chunk_name(module)
		local ending = name:sub(-SHOWN):gsub("%p", "%%%0")
		text = text:gsub("([%w_./]*)" .. ending .. ":(%d+)", function(start, line)
			local source_line = origin.lines[tonumber(line)]
			if source_line and (start == "" or #name > SHOWN) then
				return origin.source .. ":" .. source_line
			end
		end)
	end
	return text
end

local describe_error = core.error_handler
function core.error_handler(problem, level)
	-- Not a tail call, so this function is one more level to skip.
	local text = describe_error(problem, (level or 1) + 1)
	return type(text) == "string" and point_to_sources(text) or text
end

local function read(module)
	local file = assert(io.open(folder .. "/" .. module .. ".lua", "rb"))
	local code = file:read("*a")
	file:close()
	return assert(loadstring(code, "@" .. chunk_name(module)))
end

local loaded = {}
local LOADING = {}

local function require(module)
	if loaded[module] == nil then
		loaded[module] = LOADING
		loaded[module] = read(module)(require) or true
	elseif loaded[module] == LOADING then
		error(origins[module].source .. " imports itself through this line, which Lua cannot load", 2)
	end
	return loaded[module]
end

-- The entry is reached by tail calls alone: the engine grants the HTTP API only to a mod's outermost chunk.
return function(entry)
	loaded[entry] = LOADING
	return read(entry)(require)
end
