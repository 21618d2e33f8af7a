import { EDITION_SETTING, VERIFIER_SETTING } from "./protocol";

const storage = core.get_mod_storage();
const admin = core.settings.get("name") ?? "";
const verifier = core.settings.get(VERIFIER_SETTING);
const claim = `${admin} ${core.settings.get(EDITION_SETTING) ?? ""}`;
core.settings.remove(VERIFIER_SETTING);

let isAdminSettled = false;

function hasEmptyPassword(name: string): boolean {
  const account = core.get_auth_handler().get_auth(name);
  return account !== undefined && core.check_password_entry(name, account.password, "");
}

/**
 * Whoever had the name before it became the administrator's loses it. After that a password changed in the game
 * stays, until the owner changes the file.
 */
function settleAdmin(): void {
  if (isAdminSettled) return;
  const isOwn = storage.get("claim") === claim && core.player_exists(admin) && !hasEmptyPassword(admin);
  if (verifier !== undefined && !isOwn) {
    core.set_player_password(admin, verifier);
    core.log("action", `The password of ${admin} is now the one in the password file.`);
  }
  storage.set_string("claim", claim);
  isAdminSettled = true;
}

// Accounts cannot be read while mods load.
core.after(0, settleAdmin);

core.register_on_prejoinplayer((name) => {
  settleAdmin();
  if (name !== admin && name.toLowerCase() === admin.toLowerCase()) {
    return `That name is kept for the administrator, who spells it ${admin}.`;
  }
  // The engine refuses an empty password only when an account is made.
  if (hasEmptyPassword(name)) {
    return `This account has no password, so it is locked. The administrator can give it one with /setpassword ${name}.`;
  }
  return undefined;
});
