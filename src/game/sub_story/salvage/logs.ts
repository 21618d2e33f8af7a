import { RADIATION_SUIT, RESONATOR, ROCKET } from "../content/names";
import { S } from "../text";

export interface Log {
  /** Worlds store it, so it never changes. */
  readonly number: number;
  readonly place: string;
  readonly title: string;
  readonly text: string;
  readonly blueprint?: string;
  /** The log that is in the same box. */
  readonly foundWith?: number;
}

type Entry = [number: number, title: string, text: string, extras?: Pick<Log, "blueprint" | "foundWith">];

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
  orders: 12,
  stores: 13,
  forestPost: 14,
  mountainPost: 15,
  plateauPost: 16,
  reefPost: 17,
  arrivals: 40,
  departures: 41,
  signed: 42,
};

function from(place: string, entries: Entry[]): Log[] {
  return entries.map(([number, title, text, extras]) => ({ number, place, title, text, ...extras }));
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
  [
    24,
    S("A letter, not sent"),
    S(
      "They have told us to pack for sand. But I work in the laundry, Ada, and I have seen what is in the crew's lockers.\n\nNobody needs sixty wetsuits for a desert.",
    ),
  ],
  [
    25,
    S("Purser's receipt"),
    S(
      "Received from the company, under seal: one envelope, for the captain, to be opened on arrival.\n\nI asked, arrival where? The clerk said that we would be in no doubt.",
    ),
  ],
  [
    26,
    S("The doctor's count"),
    S(
      "Two hundred and six aboard. Cuts, burns, one broken wrist. A ship fell out of orbit, and I have used a box and a half of plasters.\n\nI ought to be glad. I keep thinking of how one carries eggs.",
    ),
  ],
  [
    27,
    S("Galley, last page"),
    S(
      "Nine of us left, and every morning it is one fewer. Nobody is taken. They wash their cup, and say that they will just go and see.\n\nI have turned off the soup. I think I will just go and see.",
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
      LOG.orders,
      S("To be opened on arrival"),
      S(
        "Captain: you were not blown off course. Tern Station found something that can lift a ship, and the company would like to own it.\n\nIt appears to be asking a question. Plans are enclosed for a device that says yes. Build two.\n\nAcross the foot, in pen: Two hundred and six people. Ask them first.",
      ),
      { foundWith: LOG.bridge, blueprint: RESONATOR },
    ],
    [
      LOG.engineer,
      S("Engine room"),
      S(
        "Ran the drives at a tenth over the limit, and we fell no slower. Shut them off, and we fell no faster.\n\nThat was not a fall. We were being lowered, by something that did not know how easily we break.",
      ),
      { blueprint: ROCKET },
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
    [
      LOG.stores,
      S("Pinned to the suit locker"),
      S(
        "Three reactor suits, one for each rocket. Magnetite in the weave; it itches. Help yourself to the pattern.\n\nIf you came in a ship, go back to her before you follow us. We were dropped from orbit with no papers, and I have begun to think that it matters.",
      ),
      { foundWith: LOG.leaving, blueprint: RADIATION_SUIT },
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
    [
      LOG.arrivals,
      S("Arrivals"),
      S(
        "The resonator hums, and the glyphs slide into letters, having had your ship's books to read for ninety days.\n\nBerth 4,112: PETREL. Some damage in handling, for which the harbour apologises. Key held at this desk. Persons in the waiting room: 205. They are comfortable, and no time is passing.\n\nIs anyone on duty? Is anyone on duty? Is anyone",
      ),
    ],
    [
      LOG.departures,
      S("Departures"),
      S(
        "Notice to all vessels. There is a storm between the stars, and the harbour will bring in whoever passes until it is over. The master has stepped out to look at the weather.\n\nThe notice is nine thousand years old. Under it is the weather, which the harbour still takes every day. It has been fine for eight thousand, nine hundred and ninety-six.",
      ),
    ],
    [
      LOG.signed,
      S("The register"),
      S(
        "The line for the master's name is as wide as a door. Yours does not take up much of it.\n\nThe harbour asks which vessel. You scroll up from the Petrel, past Tern's three rockets, past names that are chords and names that are smells, and there is no end to them.\n\nThere is a glyph for all. Imre had it in the first row.",
      ),
    ],
  ]),
  ...from(S("Listening posts"), [
    [
      LOG.forestPost,
      S("Post 1, in the kelp"),
      S(
        "Day 12. Put a microphone on the bottom, to listen to the stalkers. Imre says that it has a fault: a thump, every eleven seconds.\n\nDay 13. Imre says that the spare has the same fault, and so has his tea.",
      ),
    ],
    [
      LOG.mountainPost,
      S("Post 2, on the mountain"),
      S(
        "Day 96. Chipped some lithium off the basalt, and found a rivet. It is as long as my arm, and was not made for hands.\n\nWe have been calling this a mountain because it is the size of one.",
      ),
    ],
    [
      LOG.plateauPost,
      S("Post 3, at the edge"),
      S(
        "Day 203. The sonar shows the plateaus in rows, all of one length, with lanes between. Under the red grass, each has a bow and a stern.\n\nImre counted to four thousand, and went to lie down.",
      ),
    ],
    [
      LOG.reefPost,
      S("Post 4, on the reef"),
      S(
        "Day 612. Stopped to cut crystal. It rings when the pulse comes, and for a moment afterwards the pulse waits.\n\nI have heard that pause before. It is how my mother used to call up the stairs.",
      ),
    ],
  ]),
  ...WRECK_LOGS,
];
