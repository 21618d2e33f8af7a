import { register_subtitle } from "../../sub_core/index";
import { S } from "../text";

register_subtitle("sub_story_pulse", S("A deep pulse"));
register_subtitle("sub_story_answer", S("The resonator answers"));
register_subtitle("sub_story_geiger", S("Radiation counter ticks"));
register_subtitle("sub_story_sparks", S("Sparks crackle"));
register_subtitle("sub_story_rocket", S("An engine roars"));
register_subtitle("sub_story_pressure", S("Your suit creaks"));
register_subtitle("sub_story_countdown", S("Countdown"));
