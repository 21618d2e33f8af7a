import { register_subtitle } from "../../sub_core/index";
import { S } from "../text";

register_subtitle("sub_vehicles_groan", S("Hull groans"));
register_subtitle("sub_vehicles_impact", S("Hull is struck"));
register_subtitle("sub_vehicles_wreck", S("Vehicle breaks up"));
