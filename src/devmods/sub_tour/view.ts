export interface View {
  /** Where the eye is. */
  readonly at: Position;
  /** The point in the middle of the picture. */
  readonly look: Position;
}

export function directionOf({ at, look }: View): Vector {
  return vector.direction(at, look);
}
