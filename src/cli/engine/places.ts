import { posix, win32 } from "node:path";
import type { Host } from "../system/host";

export const FLATPAK_APPS = ["org.luanti.luanti", "net.minetest.Minetest"];

const NAMES = ["luanti", "minetest", "luantiserver", "minetestserver"];

/** Where the engine's programs would be inside a folder: an install, its `bin`, or a macOS app. */
export function programsIn(folder: string, platform: NodeJS.Platform): string[] {
  if (platform === "win32") {
    return ["", "bin"].flatMap((sub) => NAMES.map((name) => win32.join(folder, sub, `${name}.exe`)));
  }
  return ["", "bin", "Contents/MacOS"].flatMap((sub) => NAMES.map((name) => posix.join(folder, sub, name)));
}

/** The folders on PATH, in order. */
export function pathFolders({ platform, env }: Host): string[] {
  return (env.PATH ?? env.Path ?? "")
    .split(platform === "win32" ? ";" : ":")
    .map((folder) => folder.replace(/^"(.*)"$/, "$1"))
    .filter((folder) => folder !== "");
}

/** Where each system's installers put the engine. `list` gives the names in a folder. */
export function usualFolders({ platform, env, home }: Host, list: (folder: string) => string[]): string[] {
  if (platform !== "win32" && platform !== "darwin") return ["/usr/games", "/usr/local/games", "/snap/bin"];
  const path = platform === "win32" ? win32 : posix;
  const newestFirst = (parent: string, pattern: RegExp): string[] =>
    list(parent)
      .filter((name) => pattern.test(name))
      .sort((a, b) => b.localeCompare(a, "en", { numeric: true }))
      .map((name) => path.join(parent, name));
  const local = env.LOCALAPPDATA ?? path.join(home, "AppData", "Local");
  const parents =
    platform === "darwin"
      ? ["/Applications", path.join(home, "Applications")]
      : [
          env.ProgramFiles ?? "C:\\Program Files",
          local,
          path.join(local, "Programs"),
          path.join(local, "Microsoft", "WinGet", "Packages"),
          path.join(home, "scoop", "apps"),
          ...["", "Desktop", "Downloads", "Games"].map((name) => path.join(home, name)),
          "C:\\",
          "C:\\Games",
        ];
  // Archives and package managers add one more level, named after the version.
  return parents
    .flatMap((parent) => newestFirst(parent, /^(luanti|minetest)/i))
    .flatMap((folder) => [folder, ...newestFirst(folder, /^(luanti|minetest|current|\d)/i)]);
}

/** The one command that installs a recent engine on this system. */
export function installCommand({ platform, osRelease }: Host): string {
  if (platform === "darwin") return "brew install --cask luanti";
  if (platform === "win32") return "winget install Luanti";
  if (platform === "freebsd") return "sudo pkg install luanti";
  const family = `${osRelease.ID} ${osRelease.ID_LIKE}`.split(" ");
  const release = Number(osRelease.VERSION_ID ?? Infinity);
  if (osRelease.ID === "debian" && release >= 13) return "sudo apt-get install luanti";
  if (osRelease.ID === "ubuntu")
    return release >= 25.04 ? "sudo apt-get install luanti" : "sudo snap install luanti";
  if (osRelease.ID === "fedora") return "sudo dnf install luanti";
  if (family.includes("arch")) return "sudo pacman -S luanti";
  if (family.includes("suse")) return "sudo zypper install luanti";
  if (family.includes("alpine")) return "sudo apk add luanti";
  if (family.includes("nixos")) return "nix-env -iA nixos.luanti";
  return `flatpak install flathub ${FLATPAK_APPS[0]}`;
}
