import { hudOf } from "./layer";
import { fitOf, onRefit } from "./screen";

const CROSSHAIR: HudDefinition = {
  type: "image",
  position: { x: 0.5, y: 0.5 },
  scale: { x: 1, y: 1 },
  text: "crosshair.png",
};

// A touch screen draws no crosshair by default, but tools and hover text aim with the middle of the view.
onRefit((player) => {
  if (fitOf(player).touch) hudOf(player).set("crosshair", CROSSHAIR, true);
  else hudOf(player).remove("crosshair");
});
