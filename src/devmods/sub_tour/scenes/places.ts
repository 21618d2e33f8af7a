import { currentSurvey } from "../../../game/sub_core/index";
import type { Scene, View } from "../scene";

type Offset = readonly [x: number, y: number, z: number];

/** A view in the frame that a structure was built in, from the ground at its middle. */
function at(structure: string, eye: Offset, target: Offset, copy: number = 0): View {
  const place = currentSurvey().terrain.layout.places.filter(({ name }) => name === `sub_story:${structure}`)[
    copy
  ]!;
  const { x: east, z: north } = core.facedir_to_dir(place.facing);
  const placed = ([x, y, z]: Offset): Position => ({
    x: place.x + x * north + z * east,
    y: place.y + y,
    z: place.z + z * north - x * east,
  });
  return { at: placed(eye), look: placed(target) };
}

/** The same for the ship, where heights are from the sea's surface. */
function atShip(eye: Offset, target: Offset): View {
  const view = at("ship", eye, target);
  return { at: { ...view.at, y: eye[1] }, look: { ...view.look, y: target[1] } };
}

export const placeScenes: Scene[] = [
  {
    name: "ship-from-lifepod",
    description: "The Petrel, from the roof of Lifepod 5",
    time: 0.42,
    far: true,
    delay: 20,
    view: () => atShip([0, 9, -151], [0, 24, 0]),
    fov: 58,
  },
  {
    name: "ship",
    description: "The Petrel's broken back",
    time: 0.42,
    far: true,
    delay: 20,
    view: () => atShip([-26, 5, -90], [-20, 21, 0]),
  },
  {
    name: "ship-breach",
    description: "The way into the Petrel",
    view: () => atShip([3, -3, -7], [-14, -6, -2]),
  },
  {
    name: "ship-inside",
    description: "A sealed door in the Petrel",
    view: () => atShip([-33.2, -2.6, -4.6], [-38, -3.2, -2.6]),
    fov: 85,
  },
  {
    name: "wreck",
    description: "A wreck on the plateaus",
    view: () => at("wreck", [19, 10, -21], [1, 7, 0], 1),
  },
  {
    name: "wreck-stern",
    description: "A wreck with its engine",
    view: () => at("wreck", [-25, 13, -20], [-3, 9, 0], 2),
  },
  {
    name: "wreck-breach",
    description: "The way into a wreck",
    view: () => at("wreck", [24, 8, -7], [8, 7, 0], 1),
  },
  {
    name: "forest-wreck",
    description: "A wreck in the kelp",
    view: () => at("forest_wreck", [10, 11, -28], [-1, 7, 0]),
  },
  {
    name: "deep-wreck",
    description: "A wreck below 200 m",
    view: () => at("deep_wreck", [20, 12, -24], [1, 8, 0]),
  },
  {
    name: "wreck-inside",
    description: "The first room of a wreck",
    view: () => at("wreck", [8, 6.4, -2.5], [0, 5, -3], 1),
    fov: 85,
  },
  { name: "debris", description: "A debris field", view: () => at("debris", [8, 6, -13], [0, 1, 0]) },
  {
    name: "sunken-lifepod",
    description: "Lifepod 2, on the sea floor",
    view: () => at("lifepod", [9, 8, -13], [0, 4, 0]),
  },
  {
    name: "listening-post",
    description: "A listening post",
    view: () => at("plateau_post", [8, 6, -12], [0, 5, 0]),
  },
  {
    name: "abandoned-base",
    description: "The abandoned base",
    view: () => at("abandoned_base", [9, 10, -26], [0, 11, 0]),
  },
  {
    name: "abandoned-base-inside",
    description: "In the hub of the abandoned base",
    view: () => at("abandoned_base", [-3.5, 7.6, -3.5], [6, 7.8, 2]),
    fov: 85,
  },
  {
    name: "ruins",
    description: "The gate in the deep cavern",
    view: () => at("ruins", [0, 9, -25], [0, 13, 0]),
    fov: 88,
  },
];
