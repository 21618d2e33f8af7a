import { existsSync, readFileSync } from "node:fs";

const STAT = "/proc/stat";

/** Ticks of work, and those in which a virtual core had work but its host did not run it. Linux alone tells. */
function ticks(): { worked: number; withheld: number } {
  if (!existsSync(STAT)) return { worked: 0, withheld: 0 };
  const [user = 0, nice = 0, system = 0, , , hard = 0, soft = 0, withheld = 0] = readFileSync(STAT, "utf8")
    .split(/\s+/, 9)
    .slice(1)
    .map(Number);
  return { worked: user + nice + system + hard + soft, withheld };
}

/** The function that it returns gives the share of processor time, in percent, that the host has withheld since. */
export function watchHost(): () => number {
  const start = ticks();
  return () => {
    const { worked, withheld } = ticks();
    const lost = withheld - start.withheld;
    return lost === 0 ? 0 : (100 * lost) / (lost + worked - start.worked);
  };
}
