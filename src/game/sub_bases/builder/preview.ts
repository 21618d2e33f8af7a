import { everyPlayer, INK, perPlayer } from "../../sub_core/index";
import { titleOfCraft } from "../../sub_crafts/index";
import { registered_panels } from "../registry/pieces";
import { inTenths, weakens } from "../rules/integrity";
import { S } from "../text";
import { builtBy, choiceOf, holdsBuilder, rotate } from "./choice";
import { hideGhost, showGhost } from "./ghost";
import { type Order, orderFor } from "./orders";

const GHOST = { allowed: "#52ff8c", refused: "#ff4a40", removed: "#ffb547" };

const previewOf = perPlayer((): { text?: string; rotateKeyHeld?: boolean } => ({}));

/** What to point at, for a player who points at nothing that will do. */
export function guidanceFor(player: PlayerRef): string {
  const { task } = choiceOf(player);
  if (typeof task !== "object") return S("Point at a part of a base.");
  return registered_panels[builtBy(task)] === undefined
    ? S("Point at the place for it.")
    : S("Point at a wall of a base.");
}

function integrityLine({ work }: Order): string[] {
  const change = work.integrity?.();
  if (change === undefined || change[1] === math.huge) return [];
  const [before, after] = change.map((integrity) => string.format("%.1f", inTenths(integrity)));
  const line = S("Hull integrity @1 to @2", before!, after!);
  return [weakens(change[0], change[1]) ? core.colorize(INK.amber, S("@1: it will leak", line)) : line];
}

function describe(player: PlayerRef, order: Order | undefined): string {
  const { task } = choiceOf(player);
  const keys = typeof task === "object" ? S("Aux1: rotate. Right click: menu") : S("Right click: menu");
  const title = order?.work.title ?? (typeof task === "object" ? titleOfCraft(task) : S("Take apart"));
  if (order === undefined) return [title, guidanceFor(player), keys].join("\n");
  if (order.refusal !== undefined) return [title, core.colorize(INK.red, order.refusal), keys].join("\n");
  const act = order.removes ? S("Left click: take apart") : S("Left click: build");
  return [title, ...integrityLine(order), core.colorize(INK.green, act), keys].join("\n");
}

export function previewText(player: PlayerRef): string | undefined {
  return previewOf(player).text;
}

export function updatePreview(player: PlayerRef): void {
  const active = choiceOf(player).task !== undefined && holdsBuilder(player);
  const order = active ? orderFor(player) : undefined;
  previewOf(player).text = active ? describe(player, order) : undefined;
  if (order?.work.ghost === undefined) return hideGhost(player);
  showGhost(
    player,
    order.work.ghost,
    GHOST[order.refusal !== undefined ? "refused" : order.removes ? "removed" : "allowed"],
  );
}

everyPlayer(0.2, (player) => updatePreview(player));

// Each step, so that no tap is missed.
everyPlayer(0, (player) => {
  const preview = previewOf(player);
  if (preview.text === undefined) return;
  const { aux1 } = player.get_player_control();
  if (aux1 && !preview.rotateKeyHeld) {
    rotate(player);
    updatePreview(player);
  }
  preview.rotateKeyHeld = aux1;
});
