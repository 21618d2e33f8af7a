import { createOggEncoder } from "wasm-media-encoders";
import { SAMPLE_RATE, type Signal } from "./signal";

const QUALITY = 4;
// The encoder draws a random one unless told, and the bytes would differ from build to build.
const STREAM_SERIAL = 1;

let sharedEncoder: ReturnType<typeof createOggEncoder> | undefined;

/** A mono Ogg Vorbis file. The engine places only mono sounds in the world. */
export async function encodeOgg(signal: Signal): Promise<Uint8Array> {
  const encoder = await (sharedEncoder ??= createOggEncoder());
  encoder.configure({
    channels: 1,
    sampleRate: SAMPLE_RATE,
    vbrQuality: QUALITY,
    oggSerialNo: STREAM_SERIAL,
  });
  // The encoder writes over its output at the next call.
  const body = encoder.encode([signal]).slice();
  return Buffer.concat([body, encoder.finalize()]);
}
