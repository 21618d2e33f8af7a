import {
  creature,
  dotted,
  eye,
  flap,
  glow,
  hide,
  rayed,
  shifted,
  stripe,
  trunk,
  web,
} from "../../art/kit/anatomy";
import { amber, cobalt, coral, lime, neon, orchid, pearl, teal, violet } from "../../art/fish/colours";
import { models, type Design } from "../../art/kit/mesh";
import { Random } from "../../art/kit/paint";

/** Body, markings and fins. */
const LIVERIES = [
  [coral, pearl, amber],
  [amber, cobalt, neon],
  [violet, amber, orchid],
  [teal, lime, amber],
  [orchid, pearl, violet],
  [cobalt, neon, coral],
] as const;

/** A reef fish whose build, colours and markings follow from the name. */
function design(name: string): Design {
  const random = new Random(name);
  const [body, marks, fins] = random.pick(LIVERIES);
  const [height, sail, spacing] = [random.range(15, 24), random.range(14, 26), random.range(15, 21)];
  const isSpotted = random.range(0, 1) < 0.5;
  const skin = hide(({ y, z, rise }) => {
    if (z > 46) return fins;
    const isMarked = isSpotted
      ? dotted(z, y, spacing * 0.7) < 3.2
      : stripe(z + Math.abs(y) * 0.35, spacing, 0.3);
    if (z < 24 && isMarked) return glow(marks, 3);
    return rise < -0.75 ? shifted(body, 2) : body;
  }, 0.05);
  const [top, half] = [height - 4, height * 0.75];
  return creature({
    size: 0.7,
    density: 64,
    spine: { joints: [18, -8, -28], sway: [4, 32] },
    body: [
      trunk(
        `50,-2,0,0 44,-1,4,6 30,0,8,${half} 8,0,9,${height} -14,0,6,${half} -30,0,2,5 -36,0,0,3`,
        8,
      ).paint(skin),
      eye({ at: [6.5, 3, 33], radius: 7, iris: amber, lid: body }).mirrored(),
      web(
        `0,${top - 4},2 0,${top},20 0,${top + sail},2 0,${top + sail},-24 0,${half},-22 0,6,-24`,
        rayed(fins, marks),
      ),
      web(`0,${4 - half},-8 0,${-top},2 0,${-top - sail * 0.6},-22 0,-6,-24`, rayed(fins, marks)),
      web("0,0,-29 0,12,-40 0,21,-58 0,0,-50 0,-21,-58 0,-12,-40", rayed(fins, marks)),
    ],
    limbs: {
      fin: {
        shape: web("8,-6,20 21,-6,8 20,-15,1 10,-14,6", rayed(fins)),
        joints: "8,-6,20",
        move: flap(28),
        paired: true,
      },
    },
  });
}

/** The model `<mod>_fish.glb` and its texture, by their paths in the mod. */
export function starterFish(mod: string): Promise<[string, Uint8Array][]> {
  const assets = models(mod, { fish: () => design(mod) });
  return Promise.all(
    assets.map(async (asset) => [asset.path.replace(`mods/${mod}/`, ""), await asset.make()]),
  );
}
