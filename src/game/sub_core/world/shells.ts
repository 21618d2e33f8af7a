/** What the build works out from a model, to make it solid: see `src/art/kit/mesh/cells.ts`. */
export interface ShellFile {
  /** Cells in runs along x. Four numbers to each: the first x, the last x, y and z. */
  readonly runs: readonly number[];
}

export function readShell(mod: string, name: string): ShellFile {
  const [file, problem] = io.open(`${core.get_modpath(mod)}/shells/${name}.json`, "rb");
  if (file === undefined) error(`The game's files are incomplete: ${problem}`, 0);
  const text = file.read("*a")!;
  file.close();
  return core.parse_json(text) as ShellFile;
}

export function eachShellCell({ runs }: ShellFile, visit: (x: number, y: number, z: number) => void): void {
  for (let run = 0; run < runs.length; run += 4)
    for (let x = runs[run]!; x <= runs[run + 1]!; x++) visit(x, runs[run + 2]!, runs[run + 3]!);
}
