import { currentSurvey } from "../../sub_core/index";

/** The axes that one copy of a structure was drawn in, from the ground at its middle. */
export class Frame {
  readonly right: Vector;

  constructor(
    readonly origin: Vector,
    readonly ahead: Vector,
  ) {
    this.right = vector.new(ahead.z, 0, -ahead.x);
  }

  at(x: number, y: number, z: number): Vector {
    const { origin, right, ahead } = this;
    return vector.offset(origin, x * right.x + z * ahead.x, y, x * right.z + z * ahead.z);
  }
}

const frames: Registry<Frame[]> = {};

/** Only once the mods have loaded, when places are laid out. */
export function framesOf(structure: string): Frame[] {
  return (frames[structure] ??= currentSurvey()
    .terrain.layout.places.filter(({ name }) => name === structure)
    .map(({ x, y, z, facing }) => new Frame(vector.new(x, y, z), core.facedir_to_dir(facing))));
}
