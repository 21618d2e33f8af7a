import fc from "fast-check";
import { expect, test } from "vitest";
import { Channel } from "../../../src/diver/transport/channel";
import {
  FIRST_SEQUENCE,
  ReliableReceiver,
  ReliableSender,
  RESEND_AFTER_MS,
  SEND_WINDOW,
} from "../../../src/diver/transport/reliable";
import { ABANDON_AFTER_MS, Reassembler, split } from "../../../src/diver/transport/split";

const SEEDED = { seed: 1, numRuns: 30 };

const patterned = (length: number, salt: number) =>
  Buffer.from(Array.from({ length }, (_, index) => (index * 7 + (index >> 8) + salt) & 0xff));

function endpoint() {
  const outbox: Buffer[] = [];
  const received: Buffer[] = [];
  const channel = new Channel({
    transmit: (packet) => outbox.push(packet),
    onMessage: (message) => received.push(message),
    onPeerId: () => expect.unreachable(),
    onDisconnect: () => expect.unreachable(),
  });
  return { channel, outbox, received };
}

test("messages arrive once, whole and in order, over a link that loses, repeats and reorders", () => {
  const size = fc.oneof(fc.nat(20), fc.integer({ min: 490, max: 500 }), fc.nat(8_000));
  const fate = fc.record({ copies: fc.nat(2), delay: fc.nat(5) });
  const link = fc.array(fate, { maxLength: 600, size: "max" });
  fc.assert(
    fc.property(fc.array(size, { maxLength: 30, size: "max" }), link, (sizes, fates) => {
      const [near, far] = [endpoint(), endpoint()];
      const messages = sizes.map(patterned);
      for (const message of messages) near.channel.send(message, 0);

      // When the fates run out the link is perfect, and everything must get through.
      const underWay: { packet: Buffer; to: Channel; round: number }[] = [];
      let packets = 0;
      for (
        let round = 0;
        round < 1000 && (underWay.length > 0 || far.received.length < sizes.length);
        round++
      ) {
        const now = round * RESEND_AFTER_MS;
        near.channel.resendOverdue(now);
        for (const [from, to] of [
          [near, far],
          [far, near],
        ] as const) {
          for (const packet of from.outbox.splice(0)) {
            expect(packet.length + 7).toBeLessThanOrEqual(512);
            const { copies, delay } = fates[packets++] ?? { copies: 1, delay: 0 };
            for (let copy = 1; copy <= copies; copy++) {
              underWay.push({ packet, to: to.channel, round: round + delay * copy });
            }
          }
        }
        for (const item of underWay.splice(0)) {
          if (item.round <= round) item.to.receive(item.packet, now);
          else underWay.push(item);
        }
      }
      const asHex = (list: Buffer[]) => list.map((message) => message.toString("hex"));
      expect(asHex(far.received)).toEqual(asHex(messages));
    }),
    SEEDED,
  );
});

test("a receiver restores the order across the wrap-around", () => {
  const numbers = Array.from({ length: 100 }, (_, index) => index);
  fc.assert(
    fc.property(fc.shuffledSubarray([...numbers, ...numbers], { minLength: 200 }), (arrivals) => {
      const receiver = new ReliableReceiver();
      const due = arrivals.flatMap((n) => receiver.receive((FIRST_SEQUENCE + n) & 0xffff, Buffer.of(n)));
      expect(due.map((payload) => payload[0])).toEqual(numbers);
    }),
    SEEDED,
  );
});

test("a sender stays within a window of its oldest unacknowledged packet, and repeats only that", () => {
  const sent: number[] = [];
  const sender = new ReliableSender((sequence) => sent.push(sequence));
  for (let count = 0; count < 3 * SEND_WINDOW; count++) sender.send(Buffer.of(count), 0);
  for (const sequence of sent.slice(1)) sender.acknowledge(sequence, 0);
  sender.resendOverdue(RESEND_AFTER_MS - 1);
  expect(sent.splice(0)).toHaveLength(SEND_WINDOW);

  sender.resendOverdue(RESEND_AFTER_MS);
  expect(sent.splice(0)).toEqual([FIRST_SEQUENCE]);
  sender.acknowledge(FIRST_SEQUENCE, RESEND_AFTER_MS);
  expect(sent).toHaveLength(SEND_WINDOW);
});

test("the shuffled chunks of several messages are joined", () => {
  const cases = fc
    .tuple(fc.array(fc.integer({ min: 1, max: 200 }), { minLength: 1 }), fc.integer({ min: 1, max: 50 }))
    .chain(([sizes, chunkSize]) => {
      const messages = sizes.map(patterned);
      const chunks = messages.flatMap((message, sequence) => split(message, sequence, chunkSize));
      return fc.tuple(fc.constant(messages), fc.shuffledSubarray(chunks, { minLength: chunks.length }));
    });
  fc.assert(
    fc.property(cases, ([messages, chunks]) => {
      const reassembler = new Reassembler();
      const joined = chunks.flatMap((chunk) => reassembler.add(chunk, 0) ?? []);
      expect(joined.sort(Buffer.compare)).toEqual([...messages].sort(Buffer.compare));
    }),
    SEEDED,
  );
});

test("an incomplete message does not leak into a later one with its number", () => {
  const reassembler = new Reassembler();
  reassembler.add(split(Buffer.from("old"), 5, 2)[1]!, 0);
  const results = split(Buffer.from("new"), 5, 2).map((chunk) =>
    reassembler.add(chunk, ABANDON_AFTER_MS + 1),
  );
  expect(results).toEqual([undefined, Buffer.from("new")]);
});
