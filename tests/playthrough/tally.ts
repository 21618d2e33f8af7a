/** What a playthrough took, from which a person's time is estimated. */
export interface Tally {
  /** Nodes taken, by the item that they gave. */
  gathered: Record<string, number>;
  /** Between places, by means of travel. */
  journeys: Record<string, { metres: number; speed: number; count: number }>;
  /** Searched for something. */
  places: number;
  fragments: number;
  doors: number;
  made: number;
  logs: number;
}

/** Guesses at a first-time player, in seconds. */
const SECONDS = { gathered: 10, place: 45, fragment: 30, door: 60, made: 20, log: 40 };
/** Nobody goes in a straight line. */
const DETOURS = 1.4;
/** Air, food, water, batteries and flight from predators. */
const UPKEEP = 1.25;

export function newTally(): Tally {
  return { gathered: {}, journeys: {}, places: 0, fragments: 0, doors: 0, made: 0, logs: 0 };
}

export function countJourney(tally: Tally, means: string, speed: number, metres: number): void {
  const journeys = (tally.journeys[means] ??= { metres: 0, speed, count: 0 });
  journeys.metres += metres;
  journeys.count++;
}

const sum = (numbers: number[]): number => numbers.reduce((a, b) => a + b, 0);
export const shortName = (name: string): string => name.replace(/^\w+:(item_)?/, "");

/** What a person might spend on each kind of thing. */
function minutesOf({ gathered, journeys, places, fragments, doors, made, logs }: Tally): [string, number][] {
  return Object.entries({
    travel: DETOURS * sum(Object.values(journeys).map(({ metres, speed }) => metres / speed)),
    gathering: sum(Object.values(gathered)) * SECONDS.gathered,
    searching: places * SECONDS.place + fragments * SECONDS.fragment + doors * SECONDS.door,
    making: made * SECONDS.made,
    reading: logs * SECONDS.log,
  }).map(([what, seconds]) => [what, Math.round((UPKEEP * seconds) / 60)]);
}

export function playTime(tally: Tally): string {
  const minutes = sum(minutesOf(tally).map(([, part]) => part));
  return `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

export function describeTally(tally: Tally): string {
  const { gathered, journeys, places, fragments, doors, made, logs } = tally;
  const items = Object.entries(gathered)
    .sort(([, a], [, b]) => b - a)
    .map(([item, count]) => `${shortName(item)} ${count}`);
  const ways = Object.entries(journeys).map(
    ([means, { metres, count }]) => `${shortName(means)} ${(metres / 1000).toFixed(1)} km in ${count} legs`,
  );
  const parts = minutesOf(tally).map((part) => part.join(" "));
  return [
    `Gathered ${sum(Object.values(gathered))}: ${items.join(", ")}`,
    `Travelled: ${ways.join(", ")}`,
    `Searched ${places} places, scanned ${fragments} fragments, cut ${doors} doors, made ${made} things, found ${logs} logs`,
    `A person might take ${playTime(tally)}. In minutes: ${parts.join(", ")}`,
  ].join("\n");
}
