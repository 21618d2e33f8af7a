import { soundFile, sounds } from "../kit/sound";
import * as beds from "./beds";
import { footsteps, heartbeat } from "./body";
import * as diver from "./diver";
import { click, databank, equip, oxygenLow, pickup, ping, refuse, scanDone, warning } from "./interface";
import * as rooms from "./rooms";
import * as tools from "./tools";

export const assets = [
  ...sounds("sub_core", {
    bed_underwater: beds.underwater,
    bed_surface: beds.surface,
    bed_shallows: beds.shallows,
    bed_depths: beds.depths,
    bed_cave: rooms.cave,
    bed_indoors: rooms.indoors,
    bed_afloat: rooms.afloat,
    ...footsteps,
    heartbeat,
    splash: diver.splash,
    gasp: diver.gasp,
    breath_bubbles: diver.breathBubbles,
    bubble_pop: diver.bubblePop,
    rock_hit: diver.rockHit,
    rock_break: diver.rockBreak,
    slash: diver.slash,
    eat: diver.eat,
    drink: diver.drink,
    oxygen_low: oxygenLow,
    warning,
    refuse,
    click,
    pickup,
    deploy: tools.deploy,
  }),
  // The client plays the sound of this name by itself when its player is hurt.
  soundFile("sub_core", "player_damage", diver.damage),
  ...sounds("sub_inv", { equip, databank }),
  ...sounds("sub_nav", { ping }),
  ...sounds("sub_crafts", {
    fabricate: tools.fabricate,
    scan: tools.scan,
    scan_done: scanDone,
    repair: tools.repair,
    switch: tools.toggle,
    battery_swap: tools.batterySwap,
    flare: tools.flare,
    inflate: tools.inflate,
    heal: tools.heal,
    locker: tools.locker,
  }),
  ...sounds("sub_bases", { hatch: tools.hatch }),
];
