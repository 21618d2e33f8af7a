import { register_landmark, Sculpture } from "../../sub_core/index";
import { fitting } from "../hull";
import { S } from "../text";

const FLOOR = 1;
const ROOF = 5;

/** Where a player's feet are on waking. */
export const WAKING_PLACE: Position = { x: 0, y: FLOOR + 0.5, z: -1 };
export const LOCKER_PLACE: Position = { x: 2, y: FLOOR + 2, z: 1 };

/** As `facedir`: a machine's back to the east or west wall. */
const ON_EAST_WALL = 1;
const ON_WEST_WALL = 3;

/** Left free for the radio. */
export const RADIO_PLACE: Position = { x: -2, y: FLOOR + 2, z: -1 };
export const RADIO_FACING = ON_WEST_WALL;

/** As `wallmounted`. */
const MOUNTED_NORTH = 4;

core.register_node(
  "sub_bases:lifepod_seat",
  fitting("lifepod_seat", S("Crash seat"), [-0.4, -0.5, -0.1, 0.4, 0.1, 0.5]),
);

// One model wraps the whole pod, so that it is round outside. It sits on the roof, to take its light from the sky.
core.register_node("sub_bases:lifepod_shell", {
  ...fitting("lifepod_shell", S("Lifepod 5"), [0, 0, 0, 0, 0, 0]),
  // Seen from inside, through a porthole, it is not there.
  tiles: [{ name: "sub_bases_lifepod_shell.png", backface_culling: true }],
  walkable: false,
  pointable: false,
  groups: { not_in_creative_inventory: 1 },
});

/** The shell has rungs up its side. This makes them climbable. */
core.register_node("sub_bases:lifepod_rungs", {
  description: S("Ladder"),
  drawtype: "airlike",
  paramtype: "light",
  sunlight_propagates: true,
  walkable: false,
  pointable: false,
  climbable: true,
  groups: { not_in_creative_inventory: 1 },
});

function isRoom(x: number, z: number): boolean {
  return Math.max(Math.abs(x), Math.abs(z)) <= 2 && Math.abs(x * z) < 4;
}

function hullAt(x: number, y: number, z: number): string | undefined {
  const radius = Math.sqrt(x * x + z * z);
  if (y === 0) return radius > 2.5 && radius <= 4.2 ? "sub_bases:flotation_block" : undefined;
  if (isRoom(x, z))
    return y === FLOOR ? "sub_bases:dark_titanium_block" : y === ROOF ? "sub_bases:titanium_block" : "air";
  if (!(isRoom(x + 1, z) || isRoom(x - 1, z) || isRoom(x, z + 1) || isRoom(x, z - 1))) return undefined;
  if (y === FLOOR + 1) return "sub_bases:padded_wall";
  if (y === FLOOR + 2) return Math.abs(x) === Math.abs(z) ? "sub_bases:console" : "sub_bases:titanium_block";
  return y === ROOF - 1 ? "sub_bases:titanium_block" : "sub_bases:black_titanium_block";
}

const pod = new Sculpture().fill(4, ROOF, hullAt);
pod.set(0, FLOOR, 0, "sub_bases:hatch");
pod.set(0, ROOF, 2, "sub_bases:hatch");
pod.set(0, ROOF + 1, 0, "sub_bases:lifepod_shell");
for (let y = FLOOR + 1; y < ROOF; y++) pod.set(0, y, 2, "sub_bases:lifepod_ladder", MOUNTED_NORTH);
for (let y = FLOOR; y <= ROOF; y++) pod.set(0, y, 4, "sub_bases:lifepod_rungs");
for (const side of [-1, 1]) {
  pod.set(side, ROOF, -1, "sub_bases:light");
  pod.set(side, ROOF, 1, "sub_bases:light");
  pod.set(3 * side, FLOOR + 2, 0, "sub_bases:window");
  pod.set(side, FLOOR + 1, 2, "sub_bases:lifepod_seat");
}
pod.set(0, FLOOR + 2, -3, "sub_bases:window");
pod.set(-2, FLOOR + 2, 1, "sub_crafts:fabricator", ON_WEST_WALL);
pod.set(LOCKER_PLACE.x, LOCKER_PLACE.y, LOCKER_PLACE.z, "sub_crafts:locker", ON_EAST_WALL);
pod.set(2, FLOOR + 2, -1, "sub_crafts:medkit_fabricator", ON_EAST_WALL);
pod.set(-2, FLOOR + 2, -2, "sub_bases:damaged_console");

// As part of the generated map it is made exactly once, and a world that has its own pod gets no second.
register_landmark({ pos: { x: 0, y: 0, z: 0 }, schem: pod.toSchematic() });
