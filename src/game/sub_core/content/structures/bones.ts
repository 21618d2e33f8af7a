import { Sculpture } from "../../world/sculpture";
import { Random } from "../../world/shape/random";
import { FORMATION_REACH, setGiant } from "../nodes/giant-cores";
import { SPRITE_TURNS } from "../nodes/kinds";
import { hang } from "./hanging";
import { FOOTING } from "./reef";

const HEIGHT = 15;

/** Whether a place is well inside the model. `up` is from the ground. */
type Core = (along: number, up: number, aside: number) => boolean;

/**
 * Lays a skeleton down, facing one of four ways: its model, `origin` above the ground, and bone in its thick parts
 * to scan. The glimmers and moss that feed on it light the ground.
 */
function fossil(seed: number, model: string, origin: number, isCore: Core): Sculpture {
  const random = new Random(seed);
  const quarters = seed % 4;
  const { x: east, z: north } = vector.round(core.yaw_to_dir((quarters * Math.PI) / 2));
  const shape = new Sculpture().fill(FORMATION_REACH, FOOTING + HEIGHT, (x, y, z) =>
    isCore(x * east + z * north, y - FOOTING, Math.abs(x * north - z * east)) ? "sub_core:bone" : undefined,
  );
  for (let along = -12; along <= 12; along += 3) {
    const aside = random.integer(-6, 6);
    const [x, z] = [along * east + aside * north, along * north - aside * east];
    if (shape.nameAt(x, FOOTING + 2, z) === undefined)
      shape.set(x, FOOTING + 2, z, "sub_core:glimmer", SPRITE_TURNS.param2);
    let y = FOOTING + 5;
    while (y <= FOOTING + HEIGHT && shape.nameAt(along * east, y, along * north) === undefined) y++;
    if (y <= FOOTING + HEIGHT)
      hang(
        shape,
        { x: along * east, y: y - 1, z: along * north },
        random.integer(3, 5),
        "sub_core:shroud_moss",
      );
  }
  return setGiant(shape, model, FOOTING + origin, quarters * 60);
}

/** A vault of ribs under an arched backbone, wide enough for a submarine. */
export function ribcage(seed: number): Sculpture {
  return fossil(
    seed,
    "ribcage",
    10,
    (along, up, aside) =>
      aside === 0 && Math.abs(along) < 15 && up === Math.round(14 * (1 - (along / 21) ** 2)),
  );
}

/** A horned skull with gaping jaws. */
export function skull(seed: number): Sculpture {
  return fossil(seed, "skull", 7, (along, up, aside) => {
    const isSnout = along > 1 && along <= 12 && aside <= 1 && up === (along < 8 ? 8 : 9);
    return isSnout || ((along + 5.5) / 5.2) ** 2 + ((up - 6) / 4.4) ** 2 + (aside / 4.6) ** 2 < 1;
  });
}

/** A row of ribs that stand out of the silt from a backbone lying in it. */
export function fallenSpine(seed: number): Sculpture {
  return fossil(
    seed,
    "fallen_spine",
    5,
    (along, up, aside) => aside === 0 && up === 0 && Math.abs(along) < 15,
  );
}
