// A warning that is not named here is subtitled as its creature's threat.
import { register_subtitle } from "../../sub_core/index";
import { S } from "../text";

register_subtitle("sub_mobs_reaper", S("Distant roar"));
register_subtitle("sub_mobs_reaper_warn", S("Reaper screams"));
register_subtitle("sub_mobs_ghost", S("Distant wail"));
register_subtitle("sub_mobs_ghost_warn", S("Ghost leviathan shrieks"));
register_subtitle("sub_mobs_sexton", S("Something large calls"));
register_subtitle("sub_mobs_stalker_warn", S("Stalker snarls"));
register_subtitle("sub_mobs_sandshark_warn", S("Sandshark growls"));
register_subtitle("sub_mobs_crashfish", S("Crashfish shrieks"));
register_subtitle("sub_mobs_biter", S("Biter snaps"));
register_subtitle("sub_mobs_mesmer", S("Mesmer sings"));
register_subtitle("sub_mobs_gas_burst", S("Gas pod bursts"));
register_subtitle("sub_mobs_explosion", S("Explosion"));
