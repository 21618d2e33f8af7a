import { InvalidArgumentError, Option } from "commander";
import { QUALITIES, type Quality } from "../engine/client-settings";

export function parseQuality(typed: string): Quality {
  const quality = QUALITIES.find((name) => name === typed.trim().toLowerCase());
  if (quality === undefined) throw new InvalidArgumentError("The quality is low, medium or high.");
  return quality;
}

export function qualityOption(otherwise: string): Option {
  return new Option(
    "--quality <level>",
    `low; medium, with bloom and waves; or high, with shadows and sunbeams (default: ${otherwise})`,
  ).argParser(parseQuality);
}
