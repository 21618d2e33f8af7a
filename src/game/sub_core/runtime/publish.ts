/** Makes a mod's API a global table for Lua mods, and returns that table. */
export function publish<Api extends object>(name: string, api: Api): Api {
  rawset(_G as unknown as Record<string, unknown>, name, api);
  return api;
}
