import { Call, must, registered_waterloggables } from "../../../sub_core/index";

export interface ScanTargetDefinition {
  description: string;
  /** A texture. */
  icon: string;
  /** Nodes, waterloggables or "group:name". */
  nodes: readonly string[];
}

export const registered_scan_targets: Registry<ScanTargetDefinition> = {};
/** In the order registered. */
export const targetNames: string[] = [];

const nodesByTarget: Registry<string[]> = {};
const calls: Registry<Call> = {};

export function register_scan_target(givenName: string, definition: ScanTargetDefinition): void {
  const call = new Call("sub_bases.register_scan_target", givenName);
  const name = call.expectNewName(givenName, registered_scan_targets);
  call.expectFields(definition, { description: must.name, icon: must.name, nodes: must.listOf(must.name) });
  registered_scan_targets[name] = { ...definition };
  targetNames.push(name);
  calls[name] = call;
}

function nodesNamed(wanted: string): string[] {
  const [group] = string.match(wanted, "^group:(.+)");
  return Object.keys(core.registered_nodes).filter((name) =>
    group === undefined
      ? name === wanted || core.registered_nodes[name]!._waterloggable === wanted
      : core.get_item_group(name, group) > 0,
  );
}

/** Every node that counts as a target, in every water. */
export function nodesOf(target: string): string[] {
  return (nodesByTarget[target] ??= registered_scan_targets[target]!.nodes.flatMap((name) =>
    nodesNamed(name),
  ));
}

core.register_on_mods_loaded(() => {
  for (const target of targetNames) {
    const unknown = registered_scan_targets[target]!.nodes.find(
      (name) =>
        !name.startsWith("group:") &&
        (core.registered_nodes[name] ?? registered_waterloggables[name]) === undefined,
    );
    if (unknown !== undefined)
      calls[target]!.fail(`field "nodes" names "${unknown}", which is no node or waterloggable`);
  }
});
