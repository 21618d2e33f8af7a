export const MOD_NAME = /^[a-z0-9_]+$/;

const LIGATURES: Record<string, string> = {
  ß: "ss",
  æ: "ae",
  œ: "oe",
  ø: "o",
  ł: "l",
  đ: "d",
  þ: "th",
  ı: "i",
};

/** The nearest name that Luanti accepts: "Poisson Doré" becomes `poisson_dore`. Empty if nothing is left. */
export function modNameFrom(title: string): string {
  return title
    .toLowerCase()
    .normalize("NFKD")
    .replace(/[\p{M}'’]/gu, "")
    .replace(/./gu, (letter) => LIGATURES[letter] ?? letter)
    .replace(/[^a-z0-9_]+/g, "_")
    .replace(/^_+|_+$/g, "");
}

/** What players read: `glow_fish` becomes "Glow Fish", and a name with capitals or spaces stays as typed. */
export function titleFrom(typed: string): string {
  const title = typed
    .normalize()
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim();
  if (!/^[a-z0-9_-]+$/.test(title)) return title;
  return title
    .replace(/[_-]+/g, " ")
    .trim()
    .replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
}
