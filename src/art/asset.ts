/** One media file of the game, made at build time. */
export interface Asset {
  /** Where it goes in the game folder, such as `mods/sub_core/textures/sub_core_sand.png`. */
  readonly path: string;
  /** Gives the same bytes on every call. */
  make(): Uint8Array | Promise<Uint8Array>;
}

/** What `src/art/<group>/index.ts` exports. A group is rebuilt when a file that it imports changes. */
export interface ArtGroup {
  readonly assets: readonly Asset[];
}
