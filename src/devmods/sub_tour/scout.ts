import type { View } from "./view";

const HEADINGS = 12;
const SPACING = 10;
/** Anything nearer than this blocks the picture, and anything past the other is lost in fog. */
const TOO_NEAR = 16;
const TOO_FAR = 48;

/** The first node along a ray that is neither water nor a plant, and how far off it is. */
function firstHit(from: Position, direction: Position): [name: string, distance: number] {
  for (let distance = 0; distance < TOO_FAR; distance++) {
    const { name } = core.get_node(vector.add(from, vector.multiply(direction, distance)));
    const node = core.registered_nodes[name];
    if (node?._water_equivalent === undefined || node.drawtype === "nodebox") return [name, distance];
  }
  return ["", TOO_FAR];
}

/** Highest for a picture with a good deal of every subject, and nothing in the camera's face. */
function appeal(at: Position, heading: number, subjects: readonly string[]): number {
  const seen: Registry<number> = {};
  let blocked = 0;
  for (let across = -5; across <= 5; across++) {
    for (let up = -3; up <= 2; up++) {
      const direction = vector.rotate(vector.new(0, 0, 1), vector.new(up * 0.15, heading + across * 0.14, 0));
      const [name, distance] = firstHit(at, direction);
      // The lowest rays meet the floor, however good the view.
      if (distance < TOO_NEAR && up > -3) blocked++;
      else seen[name] = (seen[name] ?? 0) + 1;
    }
  }
  return subjects.reduce((sum, name) => sum + Math.sqrt(seen[name] ?? 0), -blocked);
}

/** The best view of these nodes from near `centre`. Formations are placed by chance, so only the map can tell. */
export function scout(centre: Position, subjects: readonly string[]): View {
  let best = { at: centre, heading: 0, score: -math.huge };
  for (let east = -3; east <= 3; east++) {
    for (let north = -3; north <= 3; north++) {
      const at = vector.offset(centre, east * SPACING, 0, north * SPACING);
      for (let turn = 0; turn < HEADINGS; turn++) {
        const heading = (2 * Math.PI * turn) / HEADINGS;
        const score = appeal(at, heading, subjects);
        if (score > best.score) best = { at, heading, score };
      }
    }
  }
  const ahead = vector.rotate(vector.new(0, -2, 30), vector.new(0, best.heading, 0));
  return { at: best.at, look: vector.round(vector.add(best.at, ahead)) };
}
