/** Goes up with any change after which an older game could not read the world. Each version has a fixture. */
export const SAVE_VERSION = 1;

/** In the world's folder. A world without it has version 0. */
export const VERSION_FILE = "save_version.txt";

/** The engine writes this at a world's first save, whatever its back ends. */
export const FIRST_SAVED_FILE = "env_meta.txt";

/** How the names of the game's own copies begin, in the world's folder. */
export const COPY_PREFIX = "before-upgrade-";

/** Off when the world has been backed up from outside. */
export const COPY_SETTING = "subnodeica_backup_before_upgrade";
