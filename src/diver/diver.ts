import { logIn } from "./auth/login";
import { blocks, type Blocks } from "./plugins/blocks";
import { chat, type Chat } from "./plugins/chat";
import { forms, type Forms } from "./plugins/forms";
import { hud, type Hud } from "./plugins/hud";
import { interaction, type Interaction } from "./plugins/interaction";
import { inventories, type Inventories } from "./plugins/inventory";
import { movement, type Movement } from "./plugins/movement";
import { objects, type Objects } from "./plugins/objects";
import { particles, type Particles } from "./plugins/particles";
import { Pose } from "./plugins/pose";
import { presence, type Presence } from "./plugins/presence";
import { atmosphere, type Atmosphere } from "./plugins/sky";
import { sounds, type Sounds } from "./plugins/sounds";
import { vitals, type Vitals } from "./plugins/vitals";
import { Session } from "./session";

/** A player without a screen. Each action resolves once the server has handled it. */
export interface Diver
  extends
    Presence,
    Movement,
    Interaction,
    Vitals,
    Inventories,
    Forms,
    Hud,
    Objects,
    Atmosphere,
    Sounds,
    Particles,
    Chat,
    Blocks {}

export interface ConnectOptions {
  port: number;
  /** 127.0.0.1 by default. */
  host?: string;
  /** An unknown name is registered with the password. */
  name: string;
  password?: string;
  timeoutMs?: number;
}

const JOIN_TIMEOUT_MS = 60_000;

/** One object through which every plugin's members can be read as they are now. */
function combine(plugins: object[]): Diver {
  const diver = {};
  for (const plugin of plugins) {
    for (const key of Object.keys(plugin)) {
      Object.defineProperty(diver, key, { enumerable: true, get: (): unknown => Reflect.get(plugin, key) });
    }
  }
  return diver as Diver;
}

/** Resolves when the player is in the game: the join callbacks have run, and it sees its own object. */
export async function connect(options: ConnectOptions): Promise<Diver> {
  const { name, port, host = "127.0.0.1", password = "", timeoutMs = JOIN_TIMEOUT_MS } = options;
  const session = new Session(name, host, port);
  const view = objects(session);
  const air = atmosphere(session);
  const pose = new Pose(session, view, air);
  const life = vitals(session);
  const screen = hud(session);
  const items = inventories(session, screen);
  const diver = combine([
    view,
    life,
    screen,
    items,
    presence(session),
    movement(session, pose, view, life),
    interaction(pose, items),
    forms(session, life),
    air,
    sounds(session),
    particles(session),
    chat(session),
    blocks(session),
  ]);

  logIn(session, password);
  try {
    await diver.until(() => view.self, "its place in the game", timeoutMs);
    await session.sync();
    // The server sends the map only once it knows the field and range of view.
    await pose.report();
  } catch (error) {
    const reason = session.closedBecause;
    session.connection.close("it could not join");
    throw reason === undefined ? error : new Error(`${name} could not join: ${reason}`, { cause: error });
  }
  return diver;
}
