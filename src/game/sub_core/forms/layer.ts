import type { FormElement } from "../../../luanti/formspec";
import { eyesOf } from "../diver/place";
import { onRefit } from "../hud/screen";
import { guarded } from "../runtime/guard";
import { everyPlayer, perPlayer } from "../runtime/scheduler";
import { withFittedText } from "./text-size";

/** A little more than a hand's range, so that drifting does not close a form. */
const REACH = 7;

export interface FormDefinition<State> {
  readonly name: string;
  /** Where the thing that the form belongs to is. Nothing once it is gone, which closes the form. */
  readonly place: (this: void, state: State) => Position | undefined;
  readonly build: (this: void, player: PlayerRef, state: State) => FormElement;
  /** Called only for a living player who was shown this form and is still in reach. */
  readonly handle?: (this: void, player: PlayerRef, state: State, fields: FormFields) => void;
}

interface Session {
  readonly definition: FormDefinition<unknown>;
  readonly state: unknown;
}

const screenOf = perPlayer((): { open?: Session } => ({}));

export function isInReach(player: PlayerRef, pos: Position | undefined): boolean {
  return pos !== undefined && player.get_hp() > 0 && vector.distance(eyesOf(player), pos) <= REACH;
}

/** The player's open form, which is closed first if they may no longer use it. */
function validSession(player: PlayerRef): Session | undefined {
  const screen = screenOf(player);
  const { open } = screen;
  if (open === undefined || isInReach(player, open.definition.place(open.state))) return open;
  screen.open = undefined;
  core.close_formspec(player.get_player_name(), open.definition.name);
  return undefined;
}

function draw(player: PlayerRef): void {
  const session = validSession(player);
  if (session === undefined) return;
  const { name, build } = session.definition;
  const formspec = guarded(`The form ${name}`, () => build(player, session.state));
  if (formspec !== undefined)
    core.show_formspec(player.get_player_name(), name, withFittedText(player, formspec));
}

/** A form that belongs to something in the world. That may be another mod's, or damaged, so a fault stops only the form. */
export class Form<State> {
  constructor(private readonly definition: FormDefinition<State>) {}

  show(player: PlayerRef, state: State): void {
    screenOf(player).open = { definition: this.definition as FormDefinition<unknown>, state };
    this.refresh(player);
  }

  /** The state of this form, if the player has it open. */
  stateOf(player: PlayerRef): State | undefined {
    const session = validSession(player);
    return session?.definition === this.definition ? (session.state as State) : undefined;
  }

  /** Draws it again, if the player has it open. */
  refresh(player: PlayerRef): void {
    if (this.stateOf(player) !== undefined) draw(player);
  }

  close(player: PlayerRef): void {
    if (this.stateOf(player) === undefined) return;
    screenOf(player).open = undefined;
    core.close_formspec(player.get_player_name(), this.definition.name);
  }
}

core.register_on_player_receive_fields((player, name, fields) => {
  const session = validSession(player);
  if (session === undefined) return false;
  const isOurs = session.definition.name === name;
  // Fields from any other form mean that it has replaced ours.
  if (!isOurs || fields.quit !== undefined) screenOf(player).open = undefined;
  if (isOurs)
    guarded(`A click in the form ${name}`, () => session.definition.handle?.(player, session.state, fields));
  return isOurs;
});

everyPlayer(0.5, (player) => void validSession(player));
onRefit((player) => draw(player));
