import { Random } from "../../src/art/kit/paint/random";
import type { Diver, Vector } from "../../src/diver/index";
import type { TestServer } from "../support/test-server";
import { Camp, offset } from "./camp";
import { approach, flood, type Playground } from "./mischief";

/** What the engine says when it turns a bad client away. */
export const ENGINE_REFUSALS = [
  /possible exploitation attempt/,
  /IDropAction::apply\(\): FAIL: index|Ignoring InventoryAction|InventoryAction::deSerialize|ignoring out-of-bounds|Player .* tried to/,
  /Maximum length of chat message|Server::ProcessData: (No player|Canceling)/,
];

export const RADIUS = 24;
const DIVERS = 6;
const BURST = 12;
const PLATFORM = "sub_story:platform";

const MATERIALS = [
  "titanium",
  "titanium",
  "titanium",
  "copper",
  "quartz",
  "silver",
  "gold",
  "lead",
  "lithium",
  "creepvine_seeds",
  "item_acidshroom",
].map((name) => `sub_core:${name} 10`);

/** Six divers who misbehave round one of everything that has a form, an inventory or a use. */
export class Arena {
  divers: Diver[] = [];
  actions = 0;
  private items: string[] = [];

  private constructor(
    readonly camp: Camp,
    readonly ground: Playground,
    private readonly random: Random,
  ) {}

  static async open(server: TestServer, seed: number, site?: Camp): Promise<Arena> {
    const camp = site ?? (await Camp.find(server, 2, 60));
    const ground = {
      centre: camp.centre,
      locker: camp.locker,
      checksDrops: server.engine.version.localeCompare("5.15.2", "en", { numeric: true }) >= 0,
      nodes: [camp.locker],
      commands: [],
      forms: new Map(),
    };
    const arena = new Arena(camp, ground, new Random(seed));
    arena.items = await server.lua(`
      local names = {}
      for name, item in pairs(core.registered_items) do
        local is_usable = item.type == "tool" or item.on_secondary_use ~= core.craftitemdef_default.on_secondary_use
        if item.type ~= "node" and name:find(":") and is_usable then table.insert(names, name) end
      end
      table.sort(names)
      return names`);
    arena.ground.commands = await server.lua(`
      local names = {}
      for name in pairs(core.registered_chatcommands) do
        -- With these two of the engine's, players throw their own items away.
        table.insert(names, name ~= "pulverize" and name ~= "clearinv" and name or nil)
      end
      table.sort(names)
      return names`);
    await arena.fill();
    return arena;
  }

  private get launchSite(): Vector {
    return { ...offset(this.camp.centre, -14, 0, -14), y: 0.5 };
  }

  /** Brings in the divers who are missing, as after a restart. */
  async fill(): Promise<void> {
    const { server } = this.camp;
    for (let seat = 0; seat < DIVERS; seat++) {
      if (this.divers[seat]?.connected !== true) this.divers[seat] = await server.join(`rogue${seat}`);
    }
  }

  /** Replaces what has been taken away, and gives each diver other things to try. */
  async restock(): Promise<void> {
    const { camp, random } = this;
    const { server, centre } = camp;
    for (const diver of this.divers) {
      const tools = Array.from({ length: 14 }, () => random.pick(this.items));
      await camp.admit(diver, ["sub_bases:builder", ...tools, ...MATERIALS]);
    }
    await camp.pitch({
      "sub_crafts:medkit_fabricator": offset(centre, -2, 1, -1),
      "sub_nav:beacon": offset(centre, 3, 1, 0),
      "sub_vehicles:angler": offset(centre, -10, 0, -8),
      [PLATFORM]: this.launchSite,
      "sub_story:radio": offset(centre, -2, 1, -2),
      "sub_vehicles:constructor": { ...centre, y: 0.5 },
    });
    await server.lua("ledger.furnish(...)", offset(centre, -5, 0, 15));
    this.ground.nodes = [
      camp.locker,
      ...(await server.lua<Vector[]>("return ledger.clickable(...)", centre, RADIUS)),
    ];
  }

  async misbehave(bursts: number): Promise<void> {
    for (let burst = 0; burst < bursts; burst++) {
      const crowdSeed = this.random.chance(0.4) ? this.random.int(0, 1e9) : undefined;
      const seeds = this.divers.map(() => this.random.int(0, 1e9));
      await Promise.all(
        this.divers.map((diver, seat) => this.turn(diver, new Random(seeds[seat]!), crowdSeed)),
      );
      this.actions += DIVERS * (2 * BURST + 1);
      await this.fill();
    }
  }

  /** The divers go for the finished rocket, and misbehave until it has flown and the credits have come. */
  async launch(): Promise<void> {
    const { server } = this.camp;
    for (const diver of this.divers) {
      if (diver.dead || diver.parent) continue;
      await diver.moveTo(offset(this.launchSite, 0, 0.5, -3));
      const platform = await diver.until(() => diver.objects.find(({ name }) => name === PLATFORM), PLATFORM);
      await diver.rightClick(platform);
      await flood(diver, this.random, this.ground, BURST);
      this.actions += BURST;
      await diver.rightClick(platform);
      await diver.submit("sub_story:launch", { launch: "" });
    }
    do await this.misbehave(2);
    while (await server.lua<boolean>("return ledger.is_rocket_flying()"));
    await this.misbehave(2);
  }

  /** With a `crowdSeed`, all the divers go for one thing. */
  private async turn(diver: Diver, random: Random, crowdSeed?: number): Promise<void> {
    const { server, centre } = this.camp;
    if (diver.dead && random.chance(0.4)) await diver.submit("__builtin:death", { quit: "true" });
    if (diver.parent && random.chance(0.4)) await diver.hold("aux1");
    if (random.chance(0.15)) await diver.closeForm();
    else if (random.chance(0.02)) await server.lua("ledger.show_story(...)", diver);
    else await approach(diver, crowdSeed === undefined ? random : new Random(crowdSeed), this.ground);
    await flood(diver, random, this.ground, BURST);
    // The form stays open through each of these.
    const fate = random.next();
    if (fate < 0.01) await server.lua("(...):set_hp(0)", diver);
    else if (fate < 0.1 && !diver.dead && !diver.parent)
      await diver.moveTo(offset(centre, 0, 0, -RADIUS + 6));
    const flooding = flood(diver, random, this.ground, BURST);
    await (fate > 0.995 ? Promise.allSettled([flooding, diver.disconnect()]) : flooding);
  }
}
