/** @noSelfInFile */

type TileAnimation =
  | { type: "vertical_frames"; aspect_w?: number; aspect_h?: number; length?: number }
  | { type: "sheet_2d"; frames_w: number; frames_h: number; frame_length?: number };

interface TileTable {
  name: string;
  animation?: TileAnimation;
  backface_culling?: boolean;
  tileable_horizontal?: boolean;
  tileable_vertical?: boolean;
  align_style?: "node" | "world" | "user";
  /** How many nodes a world-aligned texture spans. */
  scale?: number;
  color?: ColorSpec;
}
type TileDefinition = string | TileTable;

/** Two corners: x1, y1, z1, x2, y2, z2. */
type Box = readonly number[];
type NodeSide = "top" | "bottom" | "front" | "left" | "back" | "right";

type ConnectedNodeBox = { type: "connected" } & {
  [
    Part in
      "fixed" | "disconnected" | "disconnected_sides" | `connect_${NodeSide}` | `disconnected_${NodeSide}`
  ]?: OneOrMany<Box>;
};
type NodeBox =
  | { type: "regular" }
  | { type: "fixed" | "leveled"; fixed: OneOrMany<Box> }
  | { type: "wallmounted"; wall_top?: Box; wall_bottom?: Box; wall_side?: Box }
  | ConnectedNodeBox;

/** @noSelf */
interface Core {
  inventorycube(top: string, left?: string, right?: string): string;
  /** `pixels` is a list of colours or a string of RGBA bytes, row by row from the top. */
  encode_png(
    width: number,
    height: number,
    pixels: readonly ColorSpec[] | string,
    compression?: number,
  ): string;
}
