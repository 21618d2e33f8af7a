import { S } from "../text";

export interface Log {
  /** Worlds store it, so it never changes. */
  readonly number: number;
  readonly place: string;
  readonly title: string;
  readonly text: string;
}

/** Stands for the first log of a wreck that the crew lacks, so that they are read in order. */
export const NEXT_WRECK_LOG = 0;

export const LOG = {
  bridge: 1,
  engineer: 2,
  bitten: 3,
  roofless: 4,
  burnt: 5,
  split: 6,
  sealed: 7,
  survey: 8,
  leaving: 9,
  gate: 10,
  answer: 11,
};

function from(place: string, entries: [number: number, title: string, text: string][]): Log[] {
  return entries.map(([number, title, text]) => ({ number, place, title, text }));
}

export const WRECK_LOGS = from(S("Wrecks"), [
  [
    20,
    S("Cargo manifest"),
    S(
      "Hold 3: seed stock, pumps, forty beds. Hold 4: one pressure hull, rated to 900 m, loaded at night and not on the public list.\n\nWe were bound for a desert.",
    ),
  ],
  [
    21,
    S("Fault report 212"),
    S(
      "Every clock on this deck loses a beat at the same moment, once in eleven seconds. Replaced the clocks. The new ones do it too.\n\nThe cook says that the soup ripples.",
    ),
  ],
  [
    22,
    S("Navigator's note"),
    S(
      "I have corrected our course six times this week, always by the same amount and always away from the same small blue planet.\n\nToday I found the order not to correct it. It is older than the voyage.",
    ),
  ],
  [
    23,
    S("Salvage tag"),
    S(
      "This section came to rest on level sand. Since then it has moved four metres, against the current.\n\nI have checked the other wrecks. They are all creeping toward deeper water.",
    ),
  ],
]);

export const LOGS: Log[] = [
  ...from(S("The Petrel"), [
    [
      LOG.bridge,
      S("The captain's last entry"),
      S(
        "Nothing hit us. I want that recorded. The Petrel was in a sound orbit, and then her middle weighed more than her ends.\n\nAll pods are away. Whatever has hold of us is not on the surface: the bearing goes on down through the sea floor.",
      ),
    ],
    [
      LOG.engineer,
      S("Engine room"),
      S(
        "Ran the drives at a tenth over the limit, and we fell no slower. Shut them off, and we fell no faster.\n\nThat was not a fall. We were being lowered, by something that did not know how easily we break.",
      ),
    ],
  ]),
  ...from(S("Lifepods"), [
    [
      LOG.bitten,
      S("Lifepod 2"),
      S(
        "The beacon draws them. It is not the light but the rhythm: they come in calmly, like cattle at feeding time, and are angry to find only us.\n\nSomething else in this sea must call like that.",
      ),
    ],
    [
      LOG.roofless,
      S("Lifepod 3"),
      S(
        "The parachute opened and took the roof with it. Both unhurt.\n\nOkoro has seen lamps in a great hole in the plateaus, far down and in a straight row. Fish do not line up. We are going to look.",
      ),
    ],
    [
      LOG.burnt,
      S("Lifepod 7"),
      S(
        "Wired the radio straight to the cells, to reach orbit. One call went out before the fire.\n\nIt was answered at once, in my own voice, word for word. The aerial was pointing down.",
      ),
    ],
    [
      LOG.split,
      S("Lifepod 8"),
      S(
        "The floats were full and the hull was dry, and still we sank, a metre at a tug, until the seam gave.\n\nIt let go when I threw out the Petrel's flight key. I watched the key leave. It went sideways.",
      ),
    ],
    [
      LOG.sealed,
      S("Lifepod 11"),
      S(
        "I have welded the door, so that I shall stop waking up with my hand on it.\n\nIt is not a voice. It is more like remembering that you have left something downstairs.\n\nThe floor hatch does not weld.",
      ),
    ],
  ]),
  ...from(S("Tern Station"), [
    [
      LOG.survey,
      S("Survey, day 340"),
      S(
        "The mushrooms brighten in a wave, every eleven seconds. We timed it in three caverns and drew the lines. They meet under the Grand Reef, some 600 m down.\n\nSent the figures home. The company says that a ship will call, in twelve years or so.",
      ),
    ],
    [
      LOG.leaving,
      S("Survey, day 611"),
      S(
        "Three rockets built, and three set gently back on the water. Nothing leaves while that thing is running.\n\nWe are taking the submarine down to ask it to stop. The lamps are left on for whoever is next. Bring a better hull than ours.",
      ),
    ],
  ]),
  ...from(S("Ruins"), [
    [
      LOG.gate,
      S("Left at the gate"),
      S(
        "It is no weapon. Imre has the first row of glyphs, and it is a list of berths.\n\nThis is a harbour. It brings in every ship that passes, and holds it safe until the harbour master signs it out.",
      ),
    ],
    [
      LOG.answer,
      S("The last row"),
      S(
        "There are two gates, and each is waiting for the other. The last glyph on both is the same: a ring, with a line going up.\n\nWe have air for one more try. If you are reading this, it takes more than we brought.",
      ),
    ],
  ]),
  ...WRECK_LOGS,
];
