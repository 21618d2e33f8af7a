type EquipSlot = "head" | "body" | "feet" | "chips" | "tank" | "hands";

interface ItemDefinition {
  _equip?: EquipSlot;
  _on_equip?: (this: void, player: PlayerRef) => void;
  _on_unequip?: (this: void, player: PlayerRef) => void;
}
