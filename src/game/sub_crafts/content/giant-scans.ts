import { S } from "../text";
import { file } from "./scans";

file(S("Plants"), S("Giants"), [
  [
    ["parasol_coral"],
    S("Parasol coral"),
    S(
      "Each shelf shades out the one below, so the colony must keep building upwards. Small fish wait out the noon beneath it.",
    ),
  ],
  [
    ["lace_fan"],
    S("Lace fan"),
    S(
      "It grows square to the current and nets whatever drifts through. A row of them is a chart of the tides.",
    ),
  ],
  [
    ["elkhorn"],
    S("Elkhorn coral"),
    S("Only the pale tips are growing. A branch that a storm breaks off takes root where it falls."),
  ],
  [
    ["organ_pipes"],
    S("Organ pipes"),
    S(
      "One sponge with many throats. Each hums at a pitch of its own, too low to hear, and its lip shines to draw plankton in.",
    ),
  ],
  [
    ["lamp_lily"],
    S("Lamp lily"),
    S(
      "The lamps are nurseries. They keep fry safe and lit, and the lily feeds on what the fry leave behind.",
    ),
  ],
  [
    ["pagoda_tree"],
    S("Pagoda tree"),
    S(
      "A fungus that adds a shelf in about forty years. The oldest on the plateaus all began in the same season.",
    ),
  ],
  [
    ["sun_plume"],
    S("Sun plume"),
    S(
      "Thousands of polyps on one quill. At a tremor in the sand it can pull its whole height underground, but seldom thinks it worth the trouble.",
    ),
  ],
  [
    ["stalked_star"],
    S("Stalked star"),
    S(
      "An animal, though it has not moved since it was a larva. The stalk lifts its arms into the current that pours round the peaks.",
    ),
  ],
  [
    ["blister_tree"],
    S("Blister tree"),
    S("Blister weed that has found a seam of spilt fuel. It has grown a century's wood since the crash."),
  ],
]);
