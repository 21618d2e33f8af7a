import { fitOf } from "../../game/sub_core/index";
import { readOrder, tell, type Order } from "./protocol";
import type { Scene } from "./scene";
import { scenes } from "./scenes/index";
import { Take } from "./take";
import { CAMERA_PLAYER, protectCameraPlayer } from "./tripod";

const scenesByName = new Map<string, Scene>();
for (const scene of scenes) {
  const [name] = string.match(scene.name, "^[a-z0-9][a-z0-9-]*$");
  if (name === undefined)
    error(`sub_tour: the scene name "${scene.name}" must be lower-case words and hyphens`);
  if (scenesByName.has(name)) error(`sub_tour: two scenes have the name "${name}"`);
  scenesByName.set(name, scene);
}

let take: Take | undefined;
let orderId = 0;
let toldProgress = 0;

function obey(order: Order, player: PlayerRef): void {
  if (order.action === "dress") {
    take?.dress();
    return tell(`view ${order.id}`, take?.view);
  }
  take?.finish();
  const scene: Scene =
    order.action === "frame"
      ? scenesByName.get(order.scene)!
      : { name: "view", description: "", view: () => ({ at: order.at, look: order.look }) };
  const hud = order.hud ? { hud: true, hand: true } : {};
  take = new Take(player, { ...scene, ...hud, time: order.time ?? scene.time });
}

core.register_globalstep((seconds) => {
  const player = core.get_player_by_name(CAMERA_PLAYER);
  // The client tells its window's size once it is drawing the world.
  const window = core.get_player_window_information(CAMERA_PLAYER);
  if (player === undefined || window === undefined) return;
  const order = readOrder();
  if (order !== undefined && order.id > orderId) {
    // A slow client goes on drawing at the old size for a while, and the interface follows it later still.
    const { width, pixel } = fitOf(player);
    if (order.action === "dress" && Math.round(width * pixel) !== order.windowWidth) return;
    orderId = order.id;
    toldProgress = 0;
    obey(order, player);
  }
  const progress = take?.step(seconds) ?? 0;
  if (progress <= toldProgress) return;
  toldProgress = progress;
  tell(progress === 1 ? `done ${orderId}` : "progress", progress);
});

protectCameraPlayer();
tell(
  "scenes",
  scenes.map(({ name, description }) => ({ name, description })),
);
