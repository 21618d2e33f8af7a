export { detonate, lure, lurk } from "./ambush";
export { hoard } from "./hoarding";
export { hunt, prey } from "./hunting";
export { flee, herd, leap, roam, school } from "./peaceful";
