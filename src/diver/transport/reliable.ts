/** Sequence numbers start just below their wrap-around. */
export const FIRST_SEQUENCE = 65500;
export const SEND_WINDOW = 64;
export const RESEND_AFTER_MS = 250;

export const nextSequence = (sequence: number): number => (sequence + 1) & 0xffff;
const stepsBetween = (from: number, to: number): number => (to - from) & 0xffff;

/** Numbers one channel's packets and repeats each until it is acknowledged. */
export class ReliableSender {
  private sequence = FIRST_SEQUENCE;
  private readonly waiting: Buffer[] = [];
  private readonly inFlight = new Map<number, { payload: Buffer; sentAt: number }>();

  constructor(private readonly transmit: (sequence: number, payload: Buffer) => void) {}

  get idle(): boolean {
    return this.inFlight.size === 0;
  }

  send(payload: Buffer, now: number): void {
    this.waiting.push(payload);
    this.fillWindow(now);
  }

  acknowledge(sequence: number, now: number): void {
    this.inFlight.delete(sequence);
    this.fillWindow(now);
  }

  resendOverdue(now: number): void {
    for (const [sequence, packet] of this.inFlight) {
      if (now - packet.sentAt < RESEND_AFTER_MS) continue;
      packet.sentAt = now;
      this.transmit(sequence, packet.payload);
    }
  }

  private fillWindow(now: number): void {
    while (this.waiting.length > 0) {
      const [oldest = this.sequence] = this.inFlight.keys();
      if (stepsBetween(oldest, this.sequence) >= SEND_WINDOW) return;
      const payload = this.waiting.shift()!;
      const sequence = this.sequence;
      this.sequence = nextSequence(sequence);
      this.inFlight.set(sequence, { payload, sentAt: now });
      this.transmit(sequence, payload);
    }
  }
}

/** Puts one channel's packets back in order and drops repeats. */
export class ReliableReceiver {
  private expected = FIRST_SEQUENCE;
  private readonly early = new Map<number, Buffer>();

  /** Returns the payloads that are now due. */
  receive(sequence: number, payload: Buffer): Buffer[] {
    const isRepeat = stepsBetween(this.expected, sequence) >= 0x8000;
    if (!isRepeat) this.early.set(sequence, payload);
    const due: Buffer[] = [];
    for (let next; (next = this.early.get(this.expected)); this.expected = nextSequence(this.expected)) {
      this.early.delete(this.expected);
      due.push(next);
    }
    return due;
  }
}
