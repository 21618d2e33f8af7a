type HoverText =
  string | ((this: void, held: ItemStack, player: PlayerRef, pointed: PointedThing) => string | undefined);

interface ItemDefinition {
  /** How the gloved hand holds it: `"palm"`, `"fist"`, or a picture of its own. */
  _held?: string;
  _hovertext?: HoverText;
}

interface LuaEntity {
  _hovertext?: HoverText;
  /** Small enough for a grav trap to pull. */
  _small?: boolean;
  /** A click takes it, even with a tool that has a use of its own. */
  _catchable?: boolean;
  /** Until this `uptime()` something else moves it, and it should not move itself. */
  _held_until?: number;
}
