const FADE = 1.5;

/** One of a player's looping sounds, which fades between whatever it is set to. */
export class Loop {
  sound?: string;
  private gain = 0;
  private handle?: number;

  constructor(private readonly player: PlayerRef) {}

  /** No sound, or no gain, is silence. */
  set(sound: string | undefined, gain: number = 1): void {
    const wanted = gain > 0 ? sound : undefined;
    if (wanted !== this.sound) {
      if (this.handle !== undefined) core.sound_fade(this.handle, FADE, 0);
      const to_player = this.player.get_player_name();
      this.handle =
        wanted === undefined
          ? undefined
          : core.sound_play(wanted, { to_player, loop: true, gain, fade: FADE });
    } else if (gain !== this.gain && this.handle !== undefined) {
      core.sound_fade(this.handle, FADE / 10, gain);
    }
    this.sound = wanted;
    this.gain = gain;
  }
}
