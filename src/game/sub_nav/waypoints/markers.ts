import { combine, resize } from "../../../luanti/texture";
import { every, everyPlayer, hudColour, hudOf, INK, perPlayer, translatedFor } from "../../sub_core/index";
import { S } from "../text";
import { hiddenFrom } from "./hiding";
import { news, type Waypoint, type WaypointFields, waypoints } from "./store";

const ICON_PIXELS = 64;

/** A move is sent once it exceeds this share of the distance, which is about a pixel or two. */
const NOTICEABLE = 0.002;
/** Nobody follows a thing by eye from this far, so its marker may jump a little. */
const FAR = 150;
const NOTICEABLE_FAR = 0.01;

interface Marker extends WaypointFields {
  pos: Position;
}

const markersOf = perPlayer((): Record<number, Marker | undefined> => ({}));

export function colourOf({ color }: WaypointFields): string {
  return core.colorspec_to_colorstring(color ?? INK.cyan)?.slice(0, 7) ?? INK.cyan;
}

function plainIcon({ image = "waypoint_default.png" }: WaypointFields): string {
  return resize(`(${image})`, [ICON_PIXELS, ICON_PIXELS]);
}

export function iconOf(fields: WaypointFields): string {
  return `${plainIcon(fields)}^[multiply:${colourOf(fields)}`;
}

/** The icon, with dark glass below it for the label, which cannot be read against a reef. It is drawn at half size. */
function markerOf(player: PlayerRef, fields: WaypointFields): string {
  const width = 120 + 16 * Math.max(5, Math.min(40, translatedFor(player, fields.name ?? "").length));
  const parts = combine(
    [width, 232],
    [
      { at: [0, 152], texture: resize("sub_core_strip.png^[opacity:170", [width, 80]) },
      { at: [(width - ICON_PIXELS) / 2, 116 - ICON_PIXELS / 2], texture: plainIcon(fields) },
    ],
  );
  return `${parts}^[multiply:${colourOf(fields)}`;
}

function squaredDistance(a: Position, b: Position): number {
  return (a.x - b.x) ** 2 + (a.y - b.y) ** 2 + (a.z - b.z) ** 2;
}

function looksAlike(marker: Marker, { name, image, color }: WaypointFields): boolean {
  return marker.name === name && marker.image === image && marker.color === color;
}

function hasMoved(marker: Marker, pos: Position, eyes: Position): boolean {
  const range = squaredDistance(pos, eyes);
  return squaredDistance(marker.pos, pos) > range * (range < FAR ** 2 ? NOTICEABLE : NOTICEABLE_FAR) ** 2;
}

function move(player: PlayerRef, id: number, marker: Marker, pos: Position): void {
  const moved = { world_pos: pos };
  hudOf(player).set(`waypoint:${id}:icon`, moved);
  hudOf(player).set(`waypoint:${id}:label`, moved);
  marker.pos = pos;
}

function draw(player: PlayerRef, id: number, [pos, fields]: Waypoint): Marker {
  const hud = hudOf(player);
  const common = { world_pos: pos, z_index: -300 };
  hud.set(`waypoint:${id}:icon`, {
    ...common,
    type: "image_waypoint",
    scale: { x: 0.5, y: 0.5 },
    text: markerOf(player, fields),
  });
  hud.set(`waypoint:${id}:label`, {
    ...common,
    type: "waypoint",
    name: fields.name ?? "",
    text: S(" m"),
    precision: 1,
    number: hudColour(INK.white),
    offset: { x: 0, y: 38 },
  });
  return { pos, name: fields.name, image: fields.image, color: fields.color };
}

/** Brings a player's markers up to date. It sends, and allocates, only for what has changed. */
export function update(player: PlayerRef): void {
  const markers = markersOf(player);
  const hidden = hiddenFrom(player);
  const here = player.get_pos();
  const isShown = (id: number, waypoint: Waypoint | undefined): boolean =>
    waypoint !== undefined &&
    !hidden[id] &&
    squaredDistance(waypoint[0], here) >= (waypoint[1].dist ?? 0) ** 2;
  for (const [id] of pairs(markers)) {
    if (isShown(id, waypoints[id])) continue;
    hudOf(player).remove(`waypoint:${id}:icon`);
    hudOf(player).remove(`waypoint:${id}:label`);
    delete markers[id];
  }
  for (const [id, waypoint] of pairs(waypoints)) {
    const marker = markers[id];
    const [pos, fields] = waypoint;
    if (marker === undefined ? isShown(id, waypoint) : !looksAlike(marker, fields))
      markers[id] = draw(player, id, waypoint);
    else if (marker !== undefined && hasMoved(marker, pos, here)) move(player, id, marker, pos);
  }
}

export function update_all(): void {
  for (const player of core.get_connected_players()) update(player);
}

core.register_on_joinplayer((player) => update(player));
everyPlayer(0.5, (player) => update(player));

function followMoves(player: PlayerRef): void {
  const markers = markersOf(player);
  const here = player.get_pos();
  for (const [id] of pairs(news.moves)) {
    const marker = markers[id];
    const [pos] = waypoints[id]!;
    if (marker !== undefined && hasMoved(marker, pos, here)) move(player, id, marker, pos);
  }
}

every(0, () => {
  if (news.changed) update_all();
  else if (next(news.moves)[0] === undefined) return;
  else for (const player of core.get_connected_players()) followMoves(player);
  news.changed = false;
  news.moves = {};
});
