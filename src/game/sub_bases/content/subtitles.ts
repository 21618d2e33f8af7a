import { register_subtitle } from "../../sub_core/index";
import { S } from "../text";

register_subtitle("sub_bases_leak", S("Water sprays in"));
register_subtitle("sub_bases_power_down", S("Power fails"));
