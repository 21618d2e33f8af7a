/** @noSelfInFile */

interface SchematicNode {
  name: string;
  /** The chance of being placed, from 0 to 255. */
  prob?: number;
  /** Another name for `prob`. */
  param1?: number;
  param2?: number;
  force_place?: boolean;
}
interface SchematicSlice {
  ypos: number;
  prob: number;
}
interface Schematic {
  size: Position;
  /** x runs fastest, then y, then z. */
  data: SchematicNode[];
  yslice_prob?: SchematicSlice[];
}
/** A table, the path of an .mts file, or the id of a registered schematic. */
type SchematicSpec = Schematic | string | number;
type SchematicRotation = "0" | "90" | "180" | "270" | "random";

/** @noSelf */
interface Core {
  register_schematic(
    schematic: (Schematic & { name?: string }) | string,
    replacements?: Record<string, string>,
  ): number | undefined;
  clear_registered_schematics(): void;
  create_schematic(
    corner1: Position,
    corner2: Position,
    chances: readonly { pos: Position; prob: number }[] | undefined,
    path: string,
    slices?: readonly SchematicSlice[],
  ): boolean | undefined;
  place_schematic(
    pos: Position,
    schematic: SchematicSpec,
    rotation?: SchematicRotation,
    replacements?: Record<string, string>,
    force?: boolean,
    flags?: FlagSpec,
  ): boolean | undefined;
  /** False when a part lay outside the VoxelManip. */
  place_schematic_on_vmanip(
    vm: VoxelManip,
    pos: Position,
    schematic: SchematicSpec,
    rotation?: SchematicRotation,
    replacements?: Record<string, string>,
    force?: boolean,
    flags?: FlagSpec,
  ): boolean | undefined;
  serialize_schematic(
    schematic: SchematicSpec,
    format: "mts" | "lua",
    options: { lua_use_comments?: boolean; lua_num_indent_spaces?: number },
  ): string | undefined;
  read_schematic(
    schematic: SchematicSpec,
    options: { write_yslice_prob?: "none" | "low" | "all" },
  ): Schematic | undefined;
}
