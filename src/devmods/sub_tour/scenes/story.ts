import { sfinv } from "../../../game/sfinv/index";
import { EYE_HEIGHT } from "../../../game/sub_core/index";
import { remove_waypoint } from "../../../game/sub_nav/index";
import * as story from "../../../game/sub_story/index";
import type { Scene, View } from "../scene";

const inPod = (): View => ({ at: { x: 0.9, y: 3.1, z: -1.6 }, look: { x: -2, y: 3, z: -0.4 } });

/** Open water, toward the ship. */
function launchSite(): Vector {
  const site = vector.round(vector.multiply(story.framesOf("sub_story:ship")[0]!.ahead, 40));
  return vector.offset(site, 0, 0.5, 0);
}

function buildRocket(): story.PlatformView {
  const platform = story.setOutPlatform(launchSite());
  platform.data.built = 4;
  return story.platforms.objectOf(platform)!.get_luaentity() as story.PlatformView;
}

const AT_SEA: Partial<Scene> = {
  time: 0.4,
  cleanUp: () => {
    for (const platform of story.platforms.all()) {
      remove_waypoint(platform.data.waypoint);
      story.platforms.remove(platform);
    }
  },
};

// These move the story on for good, so they come last.
export const storyScenes: Scene[] = [
  {
    name: "opening",
    description: "The crash, as a new player sees it",
    view: inPod,
    setUp: ({ player }) =>
      story.playCutscene(player, [story.CRASH[0]!, story.CRASH[0]!, story.CRASH[0]!, story.CRASH[0]!]),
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
      story.switchRadioOn();
      for (const name of ["tank", "knife", "radio", "seaglide"])
        story.complete_objective(`sub_story:${name}`);
    },
    delay: 4,
  },
  {
    name: "pda-journal",
    description: "The PDA's journal page",
    view: inPod,
    setUp: (stage) => {
      for (const name of ["kelp", "seaglide"]) story.send_signal(`sub_story:${name}`);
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
    view: () => ({ at: story.gates()[0]!.at(5, 7.5, -19), look: story.gates()[0]!.at(0, 13, 0) }),
    fov: 88,
    setUp: () => story.wake(story.gates()[0]!),
    delay: 6,
  },
  {
    ...AT_SEA,
    name: "rocket",
    far: true,
    description: "The rocket, ready to launch",
    view: () => ({ at: vector.offset(launchSite(), 8, 4, -17), look: vector.offset(launchSite(), 0, 8, 0) }),
    setUp: () => void buildRocket(),
    delay: 2,
  },
  {
    ...AT_SEA,
    name: "launch",
    description: "Lift-off, as those aboard see it",
    view: () => ({
      at: vector.offset(vector.add(launchSite(), story.CAMERA_OFFSET), 0, EYE_HEIGHT, 0),
      look: vector.offset(launchSite(), 0, 12, 0),
    }),
    setUp: ({ player }) => story.beginCountdown(player, buildRocket().rocket),
    delay: 4.5,
  },
  {
    name: "credits",
    description: "Statistics and credits",
    view: inPod,
    setUp: ({ player }) => {
      Object.assign(story.recordOf(player), {
        seconds: 14520,
        depth: 648,
        distance: 41300,
        deaths: 3,
        made: 187,
        scanned: 64,
      });
      for (const log of Object.keys(story.registered_logs)) story.recover_log(log);
      story.showCredits(player);
    },
  },
];
