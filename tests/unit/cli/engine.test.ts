import { expect, test } from "vitest";
import { explainAptFailure } from "../../../src/cli/engine/debian/download";
import { labelledMirror, likelyMirror } from "../../../src/cli/engine/debian/mirror";
import { commandLine, isSupported, parseVersion } from "../../../src/cli/engine/engine";
import { parseLogLine } from "../../../src/cli/engine/log";
import { installCommand, pathFolders, programsIn, usualFolders } from "../../../src/cli/engine/places";
import { dataDir, hasDisplay, type Host } from "../../../src/cli/system/host";

const host = (changes: Partial<Host>): Host => ({
  platform: "linux",
  env: {},
  home: "/home/r",
  osRelease: {},
  ...changes,
});

const target = (uri: string, release: string, label = "") =>
  `Identifier: Packages\nComponent: main\nRepo-URI: ${uri}\nRelease: ${release}\n${label && `Origin: Debian\nLabel: ${label}\n`}\n`;

test.for([
  ["Minetest 5.9.1 (Linux)", false],
  ["Luanti 5.10.0 (Linux)", true],
  ["a warning first\nLuanti 5.16.0-dev-1a2b3c (Windows)", true],
  ["Luanti 6.0.0", true],
] as const)("%j is supported: %s", ([output, supported]) => {
  expect(isSupported(parseVersion(output)!)).toBe(supported);
});

test("Debian's own archive is picked from among apt's sources, with or without package lists", () => {
  const [security, vendor, debian] = [
    "http://a.test/debian-security/",
    "http://b.test/linux/debian/",
    "http://a.test/debian/",
  ];
  const labelled = target(security, "bookworm-security", "Debian-Security") + target(vendor, "bookworm");
  expect(labelledMirror(labelled)).toBeUndefined();
  expect(labelledMirror(labelled + target(debian, "bookworm", "Debian"))).toBe(debian);
  expect(likelyMirror(labelled + target(debian, "bookworm"), "bookworm")).toBe(debian);
  expect(likelyMirror("spawn apt-get ENOENT", "bookworm")).toBeUndefined();
});

test("an old keyring is told apart from an unsigned mirror", () => {
  const output = "W: GPG error: NO_PUBKEY 6ED0E7B82643E131\nE: The repository is not signed.";
  expect(explainAptFailure(output)).toMatch(/too old.*apt-get install debian-archive-keyring/);
});

test.for([
  [{ platform: "darwin" }, "brew "],
  [{ platform: "win32" }, "winget "],
  [{ osRelease: { ID: "debian", VERSION_ID: "12" } }, "flatpak "],
  [{ osRelease: { ID: "debian", VERSION_ID: "13" } }, "apt-get "],
  [{ osRelease: { ID: "ubuntu", VERSION_ID: "24.04" } }, "snap "],
  [{ osRelease: { ID: "manjaro", ID_LIKE: "arch" } }, "pacman "],
  [{}, "flatpak "],
] as const)("%j installs with %s", ([system, tool]) => {
  expect(installCommand(host(system))).toContain(tool);
});

test("the usual places on macOS and Windows are searched, newest version first", () => {
  const folders: Record<string, string[]> = {
    "/Applications": ["Mail.app", "luanti.app"],
    "C:\\Users\\r\\Downloads": ["luanti-5.9.0-win64", "luanti-5.15.0-win64"],
  };
  const candidates = (system: Host) =>
    usualFolders(system, (folder) => folders[folder] ?? []).flatMap((folder) =>
      programsIn(folder, system.platform),
    );
  expect(candidates(host({ platform: "darwin" }))).toContain(
    "/Applications/luanti.app/Contents/MacOS/luanti",
  );
  const windows = host({ platform: "win32", home: "C:\\Users\\r", env: { Path: '"C:\\My Games";;D:\\bin' } });
  expect(candidates(windows).find((file) => file.includes("\\bin\\"))).toBe(
    "C:\\Users\\r\\Downloads\\luanti-5.15.0-win64\\bin\\luanti.exe",
  );
  expect(pathFolders(windows)).toEqual(["C:\\My Games", "D:\\bin"]);
});

test("a Flatpak is given our folders and variables", () => {
  const program = { file: "flatpak", args: ["--server"], flatpakApp: "org.luanti.luanti" };
  expect(commandLine(program, ["--port", "1"], { A: "b c" }, ["/my:world"])).toEqual([
    "run",
    "--filesystem=/my\\:world",
    "--env=A=b c",
    "org.luanti.luanti",
    "--server",
    "--port",
    "1",
  ]);
});

test("the private folder and the display follow the environment", () => {
  expect(dataDir(host({ env: { XDG_DATA_HOME: "" } }))).toBe("/home/r/.local/share/subnodeica");
  expect(dataDir(host({ env: { XDG_DATA_HOME: "/data" } }))).toBe("/data/subnodeica");
  expect([{}, { DISPLAY: "" }, { WAYLAND_DISPLAY: "w" }].map((env) => hasDisplay(host({ env })))).toEqual([
    false,
    false,
    true,
  ]);
});

test("log lines give their level, which a player's chat cannot forge", () => {
  const at = "2025-01-02 03:04:05: ";
  expect(parseLogLine(`${at}ERROR[Emerge-0]: no [sand]`)).toMatchObject({
    level: "error",
    message: "no [sand]",
  });
  expect(parseLogLine(`${at}ACTION[Server]: CHAT: <r> ERROR[Main]: x`).level).toBe("action");
  expect(parseLogLine("printed")).toMatchObject({ level: "none", message: "printed" });
});
