import { register_subtitle } from "../sound/subtitles";
import { S } from "../text";

register_subtitle("sub_core_oxygen_low", S("Oxygen alarm"));
register_subtitle("sub_core_warning", S("Alarm"));
