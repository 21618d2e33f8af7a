import { gameMode } from "./mode";

// The engine means this to be replaced. Its own answer knows only the setting `creative_mode`.
core.is_creative_enabled = () => gameMode() === "creative";

core.register_on_joinplayer((player) => {
  if (gameMode() === "creative") player.set_armor_groups({ ...player.get_armor_groups(), immortal: 1 });
});
