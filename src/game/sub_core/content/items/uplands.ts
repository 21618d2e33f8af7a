import { S } from "../../text";
import { item_eat } from "../../vitals/appetite";
import { material } from "./materials";

material("hull_alloy", S("Hull alloy"), S("Blue armour, scattered over the crash zone."));
material("lithium", S("Lithium"), S("Pink crystals on the basalt of the mountains."));
material("lantern_seeds", S("Lantern seeds"), S("Cut from a lantern fruit as it hangs on the tree."));
material("lantern_fruit", S("Lantern fruit"), S("Food +14, water +10. Right click: consume."), {
  on_place: item_eat(14, 10),
  on_secondary_use: item_eat(14, 10),
});
