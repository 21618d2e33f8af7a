/**
 * Makes a mod's API a global table for Lua mods, and returns that table.
 * Write `export const name = publish("name", …)`: the modding kit takes the table's type from that export.
 */
export function publish<Api extends object>(name: string, api: Api): Api {
  rawset(_G as unknown as Record<string, unknown>, name, api);
  return api;
}
