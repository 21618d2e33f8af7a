const IS_FOREST = core.get_mapgen_setting("mg_name") === "v7";
/** Half the side of the ground that is searched, and the side of the squares that are compared. */
const SEARCHED = 80;
const SQUARE = 48;
const [LOWEST, HIGHEST] = IS_FOREST ? [0, 47] : [-32, 0];
const GROWTH = IS_FOREST ? "group:leaves" : "group:flora";
/** Over the highest solid node nearby, which is the reef's rock or the forest's canopy. */
const HOVER = 3;
const PITCH = math.rad(15);

function isLowForest(x: number, z: number): boolean {
  const y = core.get_spawn_level(x, z);
  const biome = y === undefined ? undefined : core.get_biome_data({ x, y, z })?.biome;
  return biome !== undefined && core.get_biome_name(biome) === "deciduous_forest";
}

/** The place within 1,000 nodes that has the most forest round it. */
function findForest(): Position {
  let best = { x: 0, y: 0, z: 0, score: 0 };
  for (let place = 0; place < 21 * 21; place++) {
    const [x, z] = [((place % 21) - 10) * 100, (Math.floor(place / 21) - 10) * 100];
    let score = 0;
    for (let east = -80; east <= 80; east += 40)
      for (let north = -80; north <= 80; north += 40) if (isLowForest(x + east, z + north)) score++;
    if (score > best.score) best = { x, y: 0, z, score };
  }
  return best;
}

/** Over the southern edge of the square with the most growth in it. */
function beforeDensest(centre: Position): Position {
  let best = { x: 0, z: 0, count: -1 };
  for (let x = centre.x - SEARCHED; x + SQUARE <= centre.x + SEARCHED; x += 16) {
    for (let z = centre.z - SEARCHED; z + SQUARE <= centre.z + SEARCHED; z += 16) {
      const far = { x: x + SQUARE - 1, y: HIGHEST, z: z + SQUARE - 1 };
      const count = core.find_nodes_in_area({ x, y: LOWEST, z }, far, [GROWTH])[0].length;
      if (count > best.count) best = { x: x + SQUARE / 2, z, count };
    }
  }
  const isSolid = (y: number): boolean =>
    [-2, 0, 2].some((east) =>
      [0, 2, 4].some(
        (north) =>
          core.registered_nodes[core.get_node({ x: best.x + east, y, z: best.z + north }).name]!.walkable,
      ),
    );
  let y = HIGHEST;
  while (y > LOWEST && !isSolid(y)) y--;
  return { x: best.x, y: IS_FOREST ? y + HOVER : Math.min(y + HOVER, -4), z: best.z };
}

let post: Position | undefined;

core.after(0, () => {
  const centre = IS_FOREST ? findForest() : vector.zero();
  const reach = (side: number, y: number): Position =>
    vector.offset(centre, side * SEARCHED, y, side * SEARCHED);
  core.emerge_area(reach(-1, LOWEST), reach(1, HIGHEST), (_block, _action, remaining) => {
    if (remaining > 0) return;
    post = beforeDensest(centre);
    core.log("action", `bench view ${core.pos_to_string(post)}`);
  });
});

core.register_on_joinplayer((player) => {
  core.set_player_privs(player.get_player_name(), { interact: true, fly: true });
  player.hud_set_flags({ chat: false });
  core.set_timeofday(0.5);
});

core.register_on_player_hpchange((_player, change) => Math.max(change, 0), true);

core.register_globalstep(() => {
  for (const player of core.get_connected_players()) {
    if (post === undefined || vector.distance(player.get_pos(), post) < 0.1) continue;
    player.set_pos(post);
    player.set_look_horizontal(0);
    player.set_look_vertical(PITCH);
  }
});
