/** @noSelfInFile */

// Additions after Luanti 5.10. Each is optional, so that code must test for it before use.

declare const ValueNoise: ((parameters: NoiseParams) => PerlinNoise) | undefined;
declare const ValueNoiseMap: ((parameters: NoiseParams, size: NoiseMapSize) => PerlinNoiseMap) | undefined;

/** @noSelf */
interface Core {
  get_value_noise?(parameters: NoiseParams): PerlinNoise;
  get_value_noise_map?(parameters: NoiseParams, size: NoiseMapSize): PerlinNoiseMap;
  /** Reads a node without making a table. */
  get_node_raw?(
    x: number,
    y: number,
    z: number,
  ): LuaMultiReturn<[content_id: number, param1: number, param2: number, loaded: boolean]>;
  get_mapgen_chunksize?(): Vector;
  strip_escapes?(text: string): string;
}

interface VoxelManip {
  /** Frees the buffers without waiting for the collector. */
  close?(): void;
}

interface ObjectRef {
  get_guid?(): string;
}

interface CameraParameters {
  mode?: "any" | "first" | "third" | "third_front";
}
interface PlayerRef {
  set_camera?(parameters: CameraParameters): void;
  get_camera?(): Required<CameraParameters>;
}
