import * as ui from "../../luanti/formspec";
import {
  deployable,
  describe,
  equipmentLooks,
  Form,
  give,
  INK,
  Keeper,
  type Kept,
  LONGEST_NAME,
  mayChange,
  must,
  playAt,
  pointedKept,
  registerItem,
  theme,
} from "../sub_core/index";
import { register_craft } from "../sub_crafts/index";
import { storage } from "./storage";
import { S } from "./text";
import { editableName, rename } from "./waypoints/naming";
import { remove_waypoint, set_waypoint, waypointName, waypoints } from "./waypoints/store";

const ITEM = "sub_nav:item_beacon";

interface Beacon {
  waypoint: number;
}

function newBeacon(pos: Position): Beacon {
  return { waypoint: set_waypoint(pos, { name: S("Beacon"), image: "waypoint_beacon.png", dist: 2 }) };
}

const beacons: Keeper<Beacon> = new Keeper<Beacon>({
  entity: "sub_nav:beacon",
  storage,
  version: 1,
  fields: { waypoint: must.number },
  adopt: (staticdata, pos) => {
    const waypoint = tonumber(staticdata) ?? 0;
    return waypoints[waypoint] === undefined ? newBeacon(pos) : { waypoint };
  },
  view: {
    initial_properties: { ...equipmentLooks("sub_nav_beacon", 0.8), automatic_rotate: 0.4, glow: 10 },
    _hovertext: (_held, _player, pointed) =>
      S(
        "@1\nRight click: rename or take",
        waypointName(pointedKept<Beacon>(pointed)!.data.waypoint) ?? S("Beacon"),
      ),
    on_rightclick(player) {
      if (core.is_player(player) && mayChange(player, this.kept.pos)) form.show(player, this.kept);
    },
  },
});

const form: Form<Kept<Beacon>> = new Form({
  name: beacons.entity,
  place: (beacon) => (beacons.has(beacon) ? beacon.pos : undefined),
  build: (player, beacon) =>
    ui.form({ size: [8, 4.5] }, [
      ui.image([0.5, 0.4, 0.7, 0.7], `waypoint_beacon.png^[multiply:${INK.cyan}`),
      theme.heading([1.4, 0.75], S("Name this beacon")),
      ui.setFocus("name"),
      theme.textField([0.5, 1.45, 7, 0.85], "name", editableName(player, beacon.data.waypoint), false),
      theme.tinted([0.55, 2.65], S("A name needs 1 to @1 characters.", LONGEST_NAME), INK.dim),
      ui.button([0.5, 3.15, 3.4, 0.85], "take", S("Take it")),
      theme.buttonLook("save", "chosen"),
      ui.button([4.1, 3.15, 3.4, 0.85], "save", S("Save")),
    ]),
  handle: (player, beacon, fields) => {
    if (fields.take !== undefined) {
      if (!give(player, ITEM)) return;
      form.close(player);
      remove_waypoint(beacon.data.waypoint);
      beacons.remove(beacon);
    } else if (fields.name !== undefined && rename(player, beacon.data.waypoint, fields.name)) {
      form.close(player);
    }
  },
});

registerItem(ITEM, {
  description: describe(S("Beacon"), S("Right click: set it out, to mark a place for the whole crew.")),
  inventory_image: "sub_nav_beacon.png",
  ...deployable((pos, player) => {
    playAt("sub_nav_ping", pos);
    form.show(player, beacons.create(pos, newBeacon(pos)));
  }),
});

register_craft({ category: "deployables", output: [ITEM], recipe: ["sub_core:titanium", "sub_core:copper"] });
