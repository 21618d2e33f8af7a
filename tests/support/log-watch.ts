import type { LogLine } from "../../src/cli/engine/index";

/** The engine's notices about a busy machine, which say nothing about the game. */
const MACHINE_LOAD = [
  /^Server: Maximum lag peaked at [\d.]+ \(steplen=[\d.]+\)$/,
  /^active block modifiers took \d+ms \(processed \d+ of \d+ active blocks\)$/,
  /^collisionMoveSimple: maximum step interval exceeded, lost movement details!$/,
  /^SQLite3 database has been locked for \d+ ms(; this causes lag)?\.$/,
  /^con\(\d+\/\d+\) Packet quota used up (after re-sending packets, max=\d+|for peer_id=\d+, was \d+ pkts)$/,
];

/** The engine's threads race when a client goes: one drops the peer while another still holds its packet. */
const PARTING = [
  /^Peer not found \(possible timeout\)$/,
  /^con\(\d+\/\d+\) dropped (reliable )?packet for non existent peer_id: \d+$/,
];

/** Collects the warnings and errors that fail a test. */
export class LogWatch {
  /** Everything that the server has logged, across restarts. */
  readonly lines: LogLine[] = [];
  private judged = 0;
  private expected: RegExp[] = [];

  /** @param tolerated May be logged at any time, or never. */
  constructor(private readonly tolerated: RegExp[] = []) {}

  expect(pattern: RegExp): void {
    this.expected.push(pattern);
  }

  /** The lines since the last verdict. */
  get recent(): LogLine[] {
    return this.lines.slice(this.judged);
  }

  /** What was wrong since the last verdict. Expectations end here. */
  verdict(): string[] {
    const { recent, expected } = this;
    this.judged = this.lines.length;
    this.expected = [];

    const says = (line: LogLine, pattern: RegExp): boolean => line.message.search(pattern) >= 0;
    const allowed = [...MACHINE_LOAD, ...PARTING, ...this.tolerated, ...expected];
    const problems: string[] = [];
    let excused = false;
    for (const line of recent) {
      const isTraceback = /^(\s|stack traceback:|Check debug\.txt for details)/.test(line.message);
      excused = (excused && isTraceback) || allowed.some((pattern) => says(line, pattern));
      if (!excused && (line.level === "warning" || line.level === "error")) problems.push(line.text);
    }
    const missing = expected.filter((pattern) => !recent.some((line) => says(line, pattern)));
    return [...problems, ...missing.map((pattern) => `Nothing matched the expected ${pattern}`)];
  }
}
