import { clickNode } from "../diver/clicks";
import { INK } from "../hud/style";

const passClick: ItemAction = (stack, user, pointed) => clickNode(stack, user, pointed) ?? stack;

/** A tap is always a right click. The engine would swap the two on objects, so that a tap packed up a vehicle bay. */
export const touch_interaction = "long_dig_short_place";

/** The engine ignores a node's right click while the sneak key is held, and here that key swims down. */
core.override_item("", { on_place: passClick, touch_interaction });

/** An item's description: its name, and a line on what it is for. */
export function describe(title: string, hint: string): string {
  return `${title}\n${core.colorize(INK.dim, hint)}`;
}

/** What a right click does when there is nothing to open or pick. */
export function onRightClick(
  act: (stack: ItemStack, player: PlayerRef, pointed: PointedThing) => ItemStack | undefined,
): ItemDefinition {
  const action: ItemAction = (stack, user, pointed) =>
    clickNode(stack, user, pointed) ?? (core.is_player(user) ? act(stack, user, pointed) : undefined);
  return { on_place: action, on_secondary_use: action };
}

function withDefaults(name: string, definition: ItemDefinition): ItemDefinition {
  const [image] = string.gsub(string.gsub(name, "^:", "")[0], ":", "_");
  return {
    inventory_image: `${image}.png`,
    on_place: passClick,
    touch_interaction,
    range: 5,
    _held: "palm",
    ...definition,
  };
}

/** An item that stacks. Its picture is named after it. */
export function registerItem(name: string, definition: ItemDefinition): void {
  core.register_craftitem(name, { stack_max: 10, ...withDefaults(name, definition) });
}

/** An item that does not stack, and can show a wear bar. */
export function registerTool(name: string, definition: ItemDefinition): void {
  core.register_tool(name, withDefaults(name, definition));
}
