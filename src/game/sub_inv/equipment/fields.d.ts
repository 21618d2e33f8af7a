/** @noSelfInFile */

type EquipSlot = "head" | "body" | "feet" | "chips" | "tank" | "hands";

interface ItemDefinition {
  _equip?: EquipSlot;
  _on_equip?: (player: PlayerRef) => void;
  _on_unequip?: (player: PlayerRef) => void;
}
