/** @noSelfInFile */

interface GroupCapability {
  /** Seconds to dig, by group rating. Write it as `{ 1: 2.5, 2: 1.4 }`. */
  times?: Record<number, number | undefined>;
  uses?: number;
  maxlevel?: number;
}
interface ToolCapabilities {
  full_punch_interval?: number;
  max_drop_level?: number;
  groupcaps?: Record<string, GroupCapability | undefined>;
  damage_groups?: Groups;
  punch_attack_uses?: number;
}
interface WearBarParameters {
  blend?: "constant" | "linear";
  /** Keyed by the share of durability left, from 0 to 1. */
  color_stops: Record<number, ColorSpec>;
}
interface DigParameters {
  diggable: boolean;
  time: number;
  wear: number;
}
interface HitParameters {
  hp: number;
  wear: number;
}

// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- open for games to merge fields into
interface ToolDefinition extends ItemDefinition {}

/** @noSelf */
interface Core {
  register_tool(name: string, definition: ToolDefinition): void;
  registered_tools: Registry<ToolDefinition & RegisteredFields>;
  get_dig_params(groups: Groups, capabilities: ToolCapabilities, wear?: number): DigParameters;
  get_hit_params(
    groups: Groups,
    capabilities: ToolCapabilities,
    time_from_last_punch?: number,
    wear?: number,
  ): HitParameters;
  get_tool_wear_after_use(uses: number, initial_wear?: number): number;
}
