export const storage = core.get_mod_storage();
