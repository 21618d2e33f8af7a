import { Call, must, playAt } from "../../sub_core/index";
import { register_fitting } from "../registry/fittings";
import { S } from "../text";
import type { Fitting } from "../types";
import { isLiveFish } from "./aquarium";
import { only, putBack, stacksIn } from "./kit/contents";
import { expectItems } from "./kit/items";
import { isTimeToSound, nodeOf, TWO_HIGH, UPRIGHT } from "./kit/model";
import { withPanel } from "./kit/panel";
import { burn } from "./rules/machines";

/** Energy a second. */
const RATE = 0.6;
const FISH_ENERGY = 90;

interface Vat {
  /** The energy still in what it has begun on. */
  left: number;
}

const registered_fuels: Registry<number> = {};

export function register_fuel(item: string, energy: number): void {
  const call = new Call("sub_bases.register_fuel", item);
  expectItems(call.expect("the item", item, must.name).expect("the energy", energy, must.positive), [item]);
  registered_fuels[item] = energy;
}

function energyOf(item: string): number | undefined {
  return registered_fuels[item] ?? (isLiveFish(item) ? FISH_ENERGY : undefined);
}

function fuelIn(reactor: Fitting<Vat>): number {
  return stacksIn(reactor).reduce(
    (sum, stack) => sum + (energyOf(stack.get_name()) ?? 0) * stack.get_count(),
    reactor.data.left,
  );
}

function generate(reactor: Fitting<Vat>, seconds: number, room: number): number {
  const stacks = stacksIn(reactor);
  const { made, left } = burn(reactor.data.left, Math.min(room, RATE * seconds), () => {
    const next = stacks.find((stack) => energyOf(stack.get_name()) !== undefined);
    return next && energyOf(next.take_item().get_name());
  });
  reactor.data.left = left;
  if (made > 0) putBack(reactor, stacks);
  return made;
}

register_fitting<Vat>("sub_bases:bioreactor", {
  description: S("Bioreactor"),
  category: "power",
  recipe: ["sub_core:titanium 3", "sub_crafts:wiring_kit", "sub_crafts:lubricant"],
  blueprint: "sub_bases:bioreactor",
  place: "floor",
  size: TWO_HIGH,
  node: nodeOf("bioreactor", UPRIGHT),
  capacity: 200,
  slots: 5,
  data: () => ({ left: 0 }),
  permits: only((name) => energyOf(name) !== undefined, S("It takes raw fish and plants.")),
  generate,
  on_show: (reactor) => {
    if (isTimeToSound(6) && fuelIn(reactor) > 0) playAt("sub_bases_bioreactor", reactor.pos, 8);
  },
  ...withPanel<Vat>({
    hint: S("Turns raw fish and plants into energy, by day or night, and only as fast as the base needs it."),
    status: (reactor) =>
      fuelIn(reactor) > 0
        ? { text: S("Fuel for @1 energy", Math.ceil(fuelIn(reactor))) }
        : { text: S("Stopped: it needs fish or plants"), stopped: true },
  }),
});
