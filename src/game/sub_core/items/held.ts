// The client draws only a node as a model in the hand, and a node can show no wear. So a held thing is a
// picture on the client's flat wield mesh, drawn in the perspective that makes it solid from the eye.
import { combine, resize, stack } from "../../../luanti/texture";
import { Call, must } from "../runtime/checks";

/** These agree with `src/art/held/projection.ts`. */
const PICTURE = 512;
const SCALE = { x: 3.2, y: 3.2, z: 0.01 };
/** Of an item that lies in the world. */
const LOOSE_SCALE = 0.7;

const HELD = must.be(
  '"palm", "fist" or the name of a .png',
  (value) => value === "palm" || value === "fist" || (typeof value === "string" && value.endsWith(".png")),
);

function placed(icon: string, x: number, y: number, width: number, height: number): string {
  return combine([PICTURE, PICTURE], [{ at: [x, y], texture: resize(icon, [width, height]) }]);
}

function pictureOf(held: string, icon: string): string {
  if (held === "palm") return stack("sub_core_palm_held.png", placed(icon, 176, 172, 96, 96));
  if (held === "fist") return stack(placed(icon, 197, 143, 96, 96), "sub_core_fist_held.png");
  return held;
}

core.register_on_mods_loaded(() => {
  for (const [name, { _held: held, inventory_image: icon = "", mod_origin }] of pairs(
    core.registered_items,
  )) {
    if (held === undefined) continue;
    const call = new Call("core.register_item", name, mod_origin).expect('field "_held"', held, HELD);
    call.expect('with "_held", field "inventory_image"', icon, must.name);
    core.override_item(name, { wield_image: pictureOf(held, icon), wield_scale: SCALE });
  }
});

/** How an entity shows an item, at the size that the engine's `wielditem` would, and without the hand. */
export function looseLooks(item: string, { x, y, z = x }: Position2D & { z?: number }): ObjectProperties {
  if (ItemStack(item).get_definition()._held === undefined)
    return { visual: "wielditem", visual_size: { x, y, z } };
  const [flat, thick] = [LOOSE_SCALE / SCALE.x, LOOSE_SCALE / SCALE.z];
  return { visual: "item", visual_size: { x: x * flat, y: y * flat, z: z * thick } };
}
