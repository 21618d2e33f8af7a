/** @noSelfInFile */

/** @noSelf */
interface Core {
  mkdir(path: string): boolean;
  rmdir(path: string, recursive?: boolean): boolean;
  cpdir(source: string, destination: string): boolean;
  mvdir(source: string, destination: string): boolean;
  /** True lists only folders, false only files. */
  get_dir_list(path: string, folders?: boolean): string[];
  /** Replaces the file in one step, so a crash cannot leave half of it. */
  safe_file_write(path: string, content: string): boolean;
}
