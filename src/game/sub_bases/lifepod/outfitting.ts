import { playAt } from "../../sub_core/index";
import { stockLocker } from "../../sub_crafts/index";
import { add_databank_entry } from "../../sub_inv/index";
import { register_on_load, set_waypoint } from "../../sub_nav/index";
import { S } from "../text";
import { LOCKER_PLACE } from "./layout";

const SUPPLIES = ["sub_crafts:filtered_water 4", "sub_crafts:nutrient_bar 2", "sub_crafts:item_flare 2"];
const REPAIR_SECONDS = 3;

register_on_load(
  () =>
    void set_waypoint(
      { x: 0, y: 1, z: 0 },
      { name: S("Lifepod 5"), image: "waypoint_lifepod5.png", dist: 10 },
    ),
);

core.register_on_generated((min: Vector, max: Vector) => {
  if (vector.in_area(LOCKER_PLACE, min, max)) stockLocker(LOCKER_PLACE, SUPPLIES);
});

core.register_on_joinplayer((player) => {
  add_databank_entry(
    player,
    S("First steps"),
    S(
      "The hatch in the floor leads to the sea. Look level, and hold jump to swim up or sneak to swim down. Your lungs hold less than a minute, and fill again at the surface.\n\nBreak limestone outcrops for titanium and copper, pick acid mushrooms, and take any salvage that you see. The fabricator shows what each thing needs, and can pin that list to your screen.\n\nA tank comes first. For a knife and fins you need rubber, from the glowing seeds in the Kelp Forest.\n\nIf you drown, you will wake here. What you carried waits in a marked cache.",
    ),
    S("Lifepod 5"),
  );
});

core.register_node("sub_bases:damaged_console", {
  description: S("Damaged console"),
  tiles: ["sub_bases_console.png^[multiply:#8a7468^[crack:1:3"],
  is_ground_content: false,
  _hovertext: S("Damaged flight recorder\nNeeds a repair tool"),
  _on_repair: (pos, player, seconds) => {
    const meta = core.get_meta(pos);
    meta.set_float("repaired", meta.get_float("repaired") + seconds);
    if (meta.get_float("repaired") < REPAIR_SECONDS) return true;
    core.set_node(pos, { name: "sub_bases:console" });
    playAt("sub_crafts_scan_done", pos);
    add_databank_entry(
      player,
      S("Survey from the descent"),
      S(
        "The recorder kept eleven seconds of radar.\n\nThe pod lies over the top of a drowned mountain. About 500 m out the reef breaks off in a cliff, to plateaus 100 m down. At about 1,000 m there is a second cliff, and a floor below 200 m.\n\nPast 1,750 m nothing came back at all.",
      ),
      S("Lifepod 5"),
    );
    return false;
  },
});
