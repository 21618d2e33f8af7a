export const [S] = core.get_translator("sub_story");
