import { nodeInWater, openNodeOf } from "../../game/sub_core/index";
import type { View } from "./view";

const FORM_NAME = "sub_tour:form";

/** What a scene's set-up works with. It remembers the props, to take them away again. */
export class Stage {
  private readonly objects: ObjectRef[] = [];
  private readonly nodes: [Position, NodeLike][] = [];
  private readonly listsBefore: ReturnType<InvRef["get_lists"]>;

  constructor(
    readonly player: PlayerRef,
    readonly view: View,
  ) {
    this.listsBefore = player.get_inventory().get_lists();
  }

  spawn(entity: string, position: Position, staticdata?: string): ObjectRef {
    const object = core.add_entity(position, entity, staticdata);
    if (object === undefined)
      error(`the entity ${entity} could not be placed at ${core.pos_to_string(position)}`);
    this.objects.push(object);
    return object;
  }

  /** A waterloggable takes the water that is there. */
  setNode(position: Position, name: string): void {
    const before = core.get_node(position);
    this.nodes.unshift([position, before]);
    core.set_node(position, { name: nodeInWater(name, openNodeOf(before.name) ?? "air")!.name });
  }

  /** The first item given is the one in the hand. */
  give(item: string, list = "main"): void {
    if (!ItemStack(item).is_known()) error(`there is no item ${item}`);
    if (!this.player.get_inventory().add_item(list, item).is_empty())
      error(`${item} does not fit into ${list}`);
  }

  showForm(formspec: string): void {
    core.show_formspec(this.player.get_player_name(), FORM_NAME, formspec);
  }

  openInventory(): void {
    this.showForm(this.player.get_inventory_formspec());
  }

  clear(): void {
    for (const object of this.objects) object.remove();
    for (const [position, node] of this.nodes) core.set_node(position, node);
    this.player.get_inventory().set_lists(this.listsBefore);
    core.close_formspec(this.player.get_player_name(), "");
  }
}
