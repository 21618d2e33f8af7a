import { Call, must, optional, registered_waterloggables } from "../../sub_core/index";
import { registered_blueprints } from "../recipes/blueprints";

export interface ScanDefinition {
  title: string;
  /** The databank entry. A fragment needs none. */
  text?: string;
  category?: string;
  subcategory?: string;
  seconds?: number;
  /** Makes a node a fragment of this blueprint. It is used up by the scan. */
  blueprint?: string;
}

export interface Scannable extends ScanDefinition {
  /** The first name that it was registered under. */
  readonly name: string;
  seconds: number;
}

/** By the name of a node, a waterloggable or an entity. */
export const registered_scannables: Registry<Scannable> = {};

const checks: (() => void)[] = [];

/** Several names share one entry, and one scan. */
export function register_scannable(names: string | readonly string[], definition: ScanDefinition): void {
  const list = typeof names === "string" ? [names] : names;
  const call = new Call("sub_crafts.register_scannable", list?.[0]).expect(
    "the names",
    list,
    must.listOf(must.name),
  );
  call.expectFields(definition, {
    title: must.name,
    text: definition?.blueprint === undefined ? must.text : optional(must.text),
    category: optional(must.text),
    subcategory: optional(must.text),
    seconds: optional(must.positive),
    blueprint: optional(must.name),
  });
  const scannable: Scannable = {
    seconds: 2,
    ...definition,
    name: list[0] ?? call.fail("the list of names is empty"),
  };
  for (const name of list) registered_scannables[name] = scannable;
  checks.push(() => {
    const unknown = list.find((name) => !isThing(name));
    if (unknown !== undefined) call.fail(`"${unknown}" is no node, waterloggable or entity`);
    if (scannable.blueprint !== undefined && registered_blueprints[scannable.blueprint] === undefined) {
      call.fail(`field "blueprint" names "${scannable.blueprint}", which is not a registered blueprint`);
    }
  });
}

function isThing(name: string): boolean {
  return (
    (core.registered_nodes[name] ?? core.registered_entities[name] ?? registered_waterloggables[name]) !==
    undefined
  );
}

core.register_on_mods_loaded(() => checks.forEach((check) => check()));

export function scannableAt(pointed: PointedThing | undefined): Scannable | undefined {
  if (pointed?.type === "object") return registered_scannables[pointed.ref.get_luaentity()?.name ?? ""];
  if (pointed?.type !== "node") return undefined;
  const { name } = core.get_node(pointed.under);
  return (
    registered_scannables[name] ?? registered_scannables[core.registered_nodes[name]?._waterloggable ?? ""]
  );
}
