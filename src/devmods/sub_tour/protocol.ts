// The command's side of this is src/cli/tour/director.ts.

/** What the command asks for, in a file in the world's folder. Each order has a higher id than the last. */
export type Order = { readonly id: number } & (
  | { readonly action: "frame"; readonly scene: string }
  | { readonly action: "frame_view"; readonly at: Position; readonly look: Position }
  | { readonly action: "dress"; readonly windowWidth: number }
) & { readonly time?: number; readonly hud?: boolean };

const orderFile = `${core.get_worldpath()}/sub_tour_order.json`;

export function readOrder(): Order | undefined {
  const [file] = io.open(orderFile, "r");
  if (file === undefined) return undefined;
  const text = file.read("*a");
  file.close();
  return core.parse_json(text ?? "") as Order;
}

/** Answers go through the log, which the command is reading anyway. */
export function tell(topic: string, detail: unknown = true): void {
  const [json] = core.write_json(detail);
  core.log("action", `[sub_tour] ${topic} ${json}`);
}
