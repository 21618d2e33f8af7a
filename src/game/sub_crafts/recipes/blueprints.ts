import { refreshPageForAll } from "../../sfinv/index";
import { Call, must, notify, optional, playFor } from "../../sub_core/index";
import { storage } from "../storage";
import { S } from "../text";

// Blueprints belong to the whole crew.

export const BLUEPRINTS_PAGE = "sub_crafts:blueprints";

export interface BlueprintDefinition {
  title: string;
  /** How many must be scanned to unlock it. */
  fragments?: number;
}

export const registered_blueprints: Registry<Required<BlueprintDefinition>> = {};

export function register_blueprint(givenName: string, definition: BlueprintDefinition): void {
  const call = new Call("sub_crafts.register_blueprint", givenName);
  const name = call.expectNewName(givenName, registered_blueprints);
  call.expectFields(definition, { title: must.text, fragments: optional(must.whole(1, 100)) });
  registered_blueprints[name] = { fragments: 1, ...definition };
}

export function fragmentsFound(name: string): number {
  return storage.get_int(`fragments ${name}`);
}

export function isUnlocked(name: string): boolean {
  return storage.contains(`blueprint ${name}`);
}

export function unlock_blueprint(name: string): void {
  const blueprint =
    registered_blueprints[name] ??
    new Call("sub_crafts.unlock_blueprint", name).fail("no blueprint has that name");
  if (isUnlocked(name)) return;
  storage.set_int(`blueprint ${name}`, 1);
  for (const player of core.get_connected_players()) {
    notify(player, S("New blueprint: @1", blueprint.title), "good");
    playFor("sub_inv_databank", player);
  }
  refreshPageForAll(BLUEPRINTS_PAGE);
}

export function countFragment(name: string, finder: PlayerRef): void {
  const { title, fragments } = registered_blueprints[name]!;
  const found = fragmentsFound(name) + 1;
  storage.set_int(`fragments ${name}`, found);
  if (found >= fragments) return unlock_blueprint(name);
  notify(finder, S("@1: @2 of @3 fragments", title, found, fragments), "good");
  refreshPageForAll(BLUEPRINTS_PAGE);
}
