import { trimmed } from "../../../luanti/text";
import { S } from "../text";
import { get_biome_at, locate } from "./queries";
import { generatedBiomeNames, registered_biomes } from "./registry/biomes";
import { registered_carvers, registered_structures } from "./registry/places";

function findableNames(): string[] {
  return [
    ...generatedBiomeNames(),
    ...Object.keys(registered_structures).sort(),
    ...Object.keys(registered_carvers).sort(),
  ];
}

/** A name may be typed without its mod, in any case, and with spaces for underscores. */
function namesMatching(typed: string): string[] {
  const [wanted] = string.gsub(trimmed(typed).toLowerCase(), "[%s%-]+", "_");
  return findableNames().filter(
    (name) => name.toLowerCase() === wanted || name.toLowerCase().endsWith(`:${wanted}`),
  );
}

core.register_chatcommand("locate", {
  params: S("<biome or structure>"),
  description: S("Find the nearest biome, structure or cavern of a kind"),
  privs: { server: true },
  func: (playerName, typed) => {
    const names = namesMatching(typed);
    if (names.length !== 1)
      return $multi(false, S("Name one of: @1", (names.length > 0 ? names : findableNames()).join(", ")));
    const from = core.get_player_by_name(playerName)?.get_pos() ?? vector.zero();
    const pos = locate(names[0]!, from);
    if (pos === undefined) return $multi(false, S("This world has no @1.", names[0]!));
    return $multi(
      true,
      S(
        "@1 is at @2, @3 m away.",
        names[0]!,
        core.pos_to_string(pos),
        Math.round(vector.distance(pos, from)),
      ),
    );
  },
});

core.register_chatcommand("biome", {
  params: S("[<x>,<y>,<z>]"),
  description: S("Name the biome where you are, or at a position"),
  privs: { server: true },
  func: (playerName, typed) => {
    const pos =
      trimmed(typed) === ""
        ? core.get_player_by_name(playerName)?.get_pos()
        : core.string_to_pos(trimmed(typed));
    if (pos === undefined || !(vector.length(pos) < 60000))
      return $multi(false, S("Give a position in the world, such as 100,-20,300."));
    const biome = get_biome_at(pos);
    return $multi(true, `${registered_biomes[biome]!.name} (${biome})`);
  },
});
