import { randomBytes } from "node:crypto";
import { existsSync, mkdirSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { EDITION_SETTING, VERIFIER_SETTING } from "../../devmods/sub_accounts/protocol";
import { createVerifier } from "../../diver/auth/srp";
import type { Settings } from "../engine/conf";
import { UserError } from "../errors";
import { readText } from "../system/text-file";

export const ACCOUNTS_MOD = "sub_accounts";

/** Outside the world, so that neither a backup nor a mod gets it. */
export function passwordFile(userDir: string, name: string): string {
  return join(userDir, "passwords", `${name.toLowerCase()}.txt`);
}

/** Makes the file, with a random password, if there is none. */
export function readPassword(file: string): string {
  if (!existsSync(file)) {
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    writeFileSync(file, `${randomBytes(12).toString("hex")}\n`, { flag: "wx", mode: 0o600 });
  }
  const password = readText(file).trim();
  if (password === "" || /\p{Cc}/u.test(password)) {
    throw new UserError(`${file} must hold a password, on one line. Delete it to get a random one.`);
  }
  return password;
}

/** What the engine and the accounts mod need to keep strangers out of other people's accounts. */
export function guardSettings(userDir: string, admin: string | undefined): Settings {
  const settings: Settings = { disallow_empty_password: true };
  if (admin === undefined) return settings;
  const file = passwordFile(userDir, admin);
  const { salt, verifier } = createVerifier(admin, readPassword(file));
  const encode = (bytes: Buffer): string => bytes.toString("base64").replaceAll("=", "");
  return {
    ...settings,
    [VERIFIER_SETTING]: `#1#${encode(salt)}#${encode(verifier)}`,
    [EDITION_SETTING]: statSync(file).mtimeMs,
  };
}
