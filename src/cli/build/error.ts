/** A fault in the sources, worded for the person who wrote them. */
export class BuildError extends Error {
  override readonly name = "BuildError";
}
