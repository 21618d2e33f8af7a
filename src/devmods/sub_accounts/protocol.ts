/** The administrator's password, as the engine stores one. It cannot be used to log in. */
export const VERIFIER_SETTING = "subnodeica_admin_verifier";

/** Changes whenever the owner changes that password. */
export const EDITION_SETTING = "subnodeica_admin_edition";
