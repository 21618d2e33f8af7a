import * as ui from "../../../luanti/formspec";
import { addToStacks, give, INK, notify, playAt, refuse, theme, titleOf } from "../../sub_core/index";
import { register_fitting } from "../registry/fittings";
import { S } from "../text";
import type { Fitting, Prop } from "../types";
import { registered_crops } from "./crops";
import { meshOf, nodeOf } from "./kit/model";
import { bar, BODY_WIDTH, noPower, percent, type Status, withPanel } from "./kit/panel";

/** How many sizes a plant is seen in. */
const STAGES = 16;
const ROW = 2.25;

interface Plot {
  /** "" while it is bare. */
  seed: string;
  /** From 0 to 1, which is ripe. */
  growth: number;
  /** It has been harvested before, so it is full-grown. */
  mature: boolean;
}

interface Garden {
  plots: Plot[];
}

type Bed = Fitting<Garden>;

const bare = (): Plot => ({ seed: "", growth: 0, mature: false });
const isRipe = ({ seed, growth }: Plot): boolean => growth >= 1 && registered_crops[seed] !== undefined;
const growing = ({ data }: Bed): Plot[] =>
  data.plots.filter(({ seed, growth }) => growth < 1 && registered_crops[seed] !== undefined);

function setPlot(bed: Bed, index: number, plot: Plot): void {
  bed.data.plots[index] = plot;
  bed.save();
  playAt("sub_bases_growbed", bed.pos, 12);
}

function plant(bed: Bed, index: number, player: PlayerRef, seed: string): void {
  if (!player.get_inventory().remove_item("main", seed).is_empty()) setPlot(bed, index, { ...bare(), seed });
}

function harvest(bed: Bed, index: number, player: PlayerRef): void {
  const { seed } = bed.data.plots[index]!;
  const items = registered_crops[seed]!.harvest;
  const stacks = player.get_inventory().get_list("main")!;
  if (!items.every((item) => addToStacks(stacks, item).is_empty()))
    return refuse(player, S("Your inventory is full."));
  player.get_inventory().set_list("main", stacks);
  for (const item of items) notify(player, S("+ @1", titleOf(item)), "good");
  setPlot(bed, index, { seed, growth: 0, mature: true });
}

function carriedSeeds(player: PlayerRef): string[] {
  return Object.keys(registered_crops)
    .sort()
    .filter((seed) => player.get_inventory().contains_item("main", seed));
}

const seedField = (index: number, seed: string): string =>
  `plant_${index}_${string.gsub(seed, ":", "--")[0]}`;

function plotRow(plot: Plot, index: number, seeds: readonly string[]): ui.FormElement[] {
  if (plot.seed === "") {
    const pitch = Math.min(1.15, (BODY_WIDTH - 0.6) / Math.max(1, seeds.length));
    return [
      theme.tinted(
        [0.3, 0.45],
        seeds.length > 0 ? S("Bare. Choose a seed:") : S("Bare. You carry no seeds."),
        INK.dim,
      ),
      ...seeds.map((seed, at) =>
        ui.itemButton([0.3 + at * pitch, 0.85, 1.05, 1.05], seedField(index, seed), seed),
      ),
    ];
  }
  const crop = registered_crops[plot.seed];
  const ripe = isRipe(plot);
  return [
    ui.itemImage([0.3, 0.4, 1.3, 1.3], ItemStack(crop?.harvest[0] ?? plot.seed).get_name()),
    ui.label([1.9, 0.5], crop?.description ?? plot.seed),
    theme.tinted(
      [1.9, 1.05],
      ripe ? S("Ripe") : S("Growing: @1%", percent(plot.growth)),
      ripe ? INK.green : INK.dim,
    ),
    bar([1.9, 1.5, 3.9, 0.2], plot.growth, INK.green),
    theme.buttonLook(`harvest_${index}`, ripe ? "chosen" : "disabled"),
    ui.button([6.2, 0.2, 2.15, 0.8], `harvest_${index}`, S("Harvest")),
    ui.button([6.2, 1.1, 2.15, 0.8], `uproot_${index}`, S("Uproot")),
  ];
}

function statusOf(bed: Bed): Status {
  const ripe = bed.data.plots.filter((plot) => isRipe(plot)).length;
  if (ripe > 0) return { text: S("Ripe: @1", ripe), progress: 1 };
  if (growing(bed).length === 0) return { text: S("Nothing is planted") };
  const progress = Math.max(...growing(bed).map(({ growth }) => growth));
  return { text: S("Growing: @1%", percent(progress)), progress, ...noPower(bed) };
}

function plantOf(plot: Plot, index: number): Prop[] {
  const crop = registered_crops[plot.seed];
  if (crop === undefined) return [];
  const { model, ripe_model, scale = 1, lift = 0 } = crop;
  // One that bears fruit stays as tall when it is picked. Any other is cut back.
  const grown = plot.mature && ripe_model !== undefined ? 1 : Math.floor(plot.growth * STAGES) / STAGES;
  const size = scale * (0.2 + 0.8 * grown);
  const at = { x: index % 2 === 0 ? -0.2 : 0.2, y: lift * size - 0.1, z: index < 2 ? 0.2 : -0.2 };
  return [
    {
      at,
      yaw: index * 2,
      properties: meshOf(isRipe(plot) ? (ripe_model ?? model) : model, size),
    },
  ];
}

const panel = withPanel<Garden>({
  hint: S("Four plants, which bear again and again. Right click the bed with a seed in hand to plant it."),
  status: statusOf,
  body: ({ data }, player) =>
    data.plots.map((plot, index) =>
      ui.container(
        [0, index * ROW],
        [theme.inset([0, 0, BODY_WIDTH, ROW - 0.15]), ...plotRow(plot, index, carriedSeeds(player))],
      ),
    ),
  handle: (bed, player, fields) =>
    bed.data.plots.forEach((plot, index) => {
      if (plot.seed === "") {
        const seed = carriedSeeds(player).find((name) => fields[seedField(index, name)] !== undefined);
        if (seed !== undefined) plant(bed, index, player, seed);
      } else if (fields[`harvest_${index}`] !== undefined) {
        if (isRipe(plot)) harvest(bed, index, player);
        else refuse(player, S("It is not ripe yet."));
      } else if (fields[`uproot_${index}`] !== undefined && give(player, plot.seed))
        setPlot(bed, index, bare());
    }),
});

register_fitting<Garden>("sub_bases:growbed", {
  description: S("Growbed"),
  recipe: ["sub_core:titanium 3", "sub_crafts:fiber_mesh"],
  blueprint: "sub_bases:growbed",
  place: "floor",
  node: nodeOf("growbed", [-0.49, -0.5, -0.49, 0.49, -0.04, 0.49]),
  data: () => ({ plots: [bare(), bare(), bare(), bare()] }),
  holds: ({ data }) =>
    data.plots.some(({ seed }) => seed !== "") ? S("Uproot its plants first.") : undefined,
  demand: (bed) => 0.005 * growing(bed).length,
  work: (bed, seconds) => {
    const plots = seconds > 0 ? growing(bed) : [];
    for (const plot of plots)
      plot.growth = Math.min(
        1,
        plot.growth + ((plot.mature ? 2 : 1) * seconds) / registered_crops[plot.seed]!.seconds,
      );
    if (plots.length > 0) bed.save();
  },
  props: ({ data }) => data.plots.flatMap((plot, index) => plantOf(plot, index)),
  ...panel,
  on_rightclick: (bed, player) => {
    const seed = player.get_wielded_item().get_name();
    const free = bed.data.plots.findIndex((plot) => plot.seed === "");
    if (registered_crops[seed] === undefined || free < 0) return panel.on_rightclick(bed, player);
    plant(bed, free, player, seed);
  },
});
