import { expect, test } from "vitest";
import { parseLogLine } from "../../../src/cli/engine/log";
import { LogWatch } from "../../support/log-watch";

function verdictOn(watch: LogWatch, ...lines: string[]) {
  watch.lines.push(...lines.map(parseLogLine));
  return watch.verdict();
}

test("only the engine's exact notices of load and of parting clients are let through", () => {
  const lookalike = "WARNING[Server]: mod: Server: Maximum lag peaked at 2 (steplen=0.05)";
  const verdict = verdictOn(
    new LogWatch(),
    "ACTION[Server]: ada joins game.",
    "WARNING[Server]: Server: Maximum lag peaked at 1.52 (steplen=0.05)",
    "WARNING[Server]: active block modifiers took 201ms (processed 3 of 27 active blocks)",
    "WARNING[ConnectionSend]: con(5/1) Packet quota used up for peer_id=9, was 64 pkts",
    "ERROR[ConnectionReceive]: Peer not found (possible timeout)",
    "ERROR[ConnectionSend]: con(5/1) dropped reliable packet for non existent peer_id: 9",
    lookalike,
  );
  expect(verdict).toEqual([lookalike]);
});

test("an expected error covers its traceback, for one verdict", () => {
  const watch = new LogWatch([/^always/]);
  const error = ["ERROR[Main]: leak", "ERROR[Main]: stack traceback:", "ERROR[Main]: \tinit.lua:1"];
  watch.expect(/leak/g);
  expect(verdictOn(watch, ...error, ...error, "ERROR[Main]: fire")).toEqual(["ERROR[Main]: fire"]);
  expect(verdictOn(watch, ...error, "WARNING[Main]: always")).toEqual(error);
});
