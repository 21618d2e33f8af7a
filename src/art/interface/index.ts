import { picture, textures } from "../kit/paint";
import * as glass from "./glass";
import { glyphs } from "./glyphs";
import * as hud from "./hud";
import { background } from "./menu/background";
import { icon } from "./menu/icon";
import { header } from "./menu/lettering";
import { beam, halo, shaft, sunBlur } from "./light";

const rings = Object.fromEntries(
  Array.from({ length: hud.RING_STEPS + 1 }, (_, steps) => [
    `ring_${String(steps).padStart(2, "0")}`,
    () => hud.ring(steps),
  ]),
);

export const assets = [
  ...textures("sub_core", {
    ...rings,
    ...glyphs,
    dial: hud.dial,
    plate: hud.plate,
    vignette: hud.vignette,
    hotbar: hud.hotbar,
    hotbar_selected: hud.hotbarSelected,
    panel: glass.panel,
    inset: glass.inset,
    button: glass.button,
    button_hover: glass.buttonHover,
    button_active: glass.buttonActive,
    button_disabled: glass.buttonDisabled,
    slot: glass.slot,
    track: glass.track,
    thumb: glass.thumb,
    strip: hud.strip,
    card: hud.card,
    beam,
    halo,
    shaft,
    sun_blur: sunBlur,
  }),
  // The engine looks these two up by name.
  picture("mods/sub_core/textures/crosshair.png", hud.crosshair),
  picture("mods/sub_core/textures/object_crosshair.png", hud.objectCrosshair),
  picture("menu/icon.png", icon),
  picture("menu/header.png", header),
  picture("menu/background.png", background),
];
