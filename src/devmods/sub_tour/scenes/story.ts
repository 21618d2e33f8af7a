import { sfinv } from "../../../game/sfinv/index";
import { remove_waypoint } from "../../../game/sub_nav/index";
import {
  complete_objective,
  CRASH,
  gates,
  platforms,
  playCutscene,
  recordOf,
} from "../../../game/sub_story/index";
import { send_signal, setOutPlatform, showCredits, switchRadioOn, wake } from "../../../game/sub_story/index";
import { framesOf } from "../../../game/sub_story/index";
import type { Scene, View } from "../scene";

const inPod = (): View => ({ at: { x: 0.9, y: 3.1, z: -1.6 }, look: { x: -2, y: 3, z: -0.4 } });

/** Open water, with the ship behind it. */
function launchSite(): Vector {
  const site = vector.round(vector.multiply(framesOf("sub_story:ship")[0]!.ahead, 40));
  return vector.offset(site, 0, 0.5, 0);
}

function rocketScene(name: string, description: string, built: number): Scene {
  return {
    name,
    description,
    time: 0.4,
    far: true,
    view: () => {
      const { ahead, right } = framesOf("sub_story:ship")[0]!;
      const back = vector.add(vector.multiply(ahead, -17), vector.multiply(right, 9));
      return {
        at: vector.offset(vector.add(launchSite(), back), 0, 5, 0),
        look: vector.offset(launchSite(), 0, 8, 0),
      };
    },
    setUp: () => {
      setOutPlatform(launchSite()).data.built = built;
    },
    delay: 2,
    cleanUp: () => {
      for (const platform of platforms.all()) {
        remove_waypoint(platform.data.waypoint);
        platforms.remove(platform);
      }
    },
  };
}

// These move the story on for good, so they come last.
export const storyScenes: Scene[] = [
  {
    name: "opening",
    description: "The crash, as a new player sees it",
    view: inPod,
    setUp: ({ player }) => playCutscene(player, [CRASH[0]!, CRASH[0]!, CRASH[0]!, CRASH[0]!]),
    delay: 2.5,
  },
  { name: "damaged-lifepod", description: "The broken radio", view: inPod, hud: true, hand: true, delay: 5 },
  {
    name: "signal",
    description: "An objective, and a call on the radio",
    view: () => ({ at: { x: 8, y: -4, z: -14 }, look: { x: 30, y: -10, z: -30 } }),
    hud: true,
    hand: true,
    setUp: () => {
      switchRadioOn();
      for (const name of ["tank", "knife", "radio", "seaglide"]) complete_objective(`sub_story:${name}`);
    },
    delay: 4,
  },
  {
    name: "pda-journal",
    description: "The PDA's journal page",
    view: inPod,
    setUp: (stage) => {
      for (const name of ["kelp", "seaglide"]) send_signal(`sub_story:${name}`);
      core.after(2.5, () => {
        sfinv.set_page(stage.player, "sub_story:journal");
        stage.openInventory();
      });
    },
    delay: 4,
  },
  {
    name: "gate",
    description: "A gate that has been answered",
    view: () => ({ at: gates()[0]!.at(5, 7.5, -19), look: gates()[0]!.at(0, 13, 0) }),
    fov: 88,
    setUp: () => wake(gates()[0]!),
    delay: 6,
  },
  rocketScene("rocket", "The rocket, ready to launch", 4),
  {
    name: "credits",
    description: "Statistics and credits",
    view: inPod,
    setUp: ({ player }) => {
      Object.assign(recordOf(player), {
        seconds: 14520,
        depth: 648,
        distance: 41300,
        deaths: 3,
        made: 187,
        scanned: 64,
      });
      showCredits(player);
    },
  },
];
