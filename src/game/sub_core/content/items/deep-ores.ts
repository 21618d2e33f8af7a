import { S } from "../../text";
import { material } from "./materials";

material("magnetite", S("Magnetite"), S("From the floors of the Glowing Caverns."));
material("crystal", S("Ember crystal"), S("Grows in the Grand Reef, and thickly round its vents."));
material("nickel", S("Nickel"), S("From the shores of brine pools in the Deep Cavern."));
