import { Inflate, type ZStream } from "pako";
import type { Work } from "../../core/engine/work.js";

export const MAX_BYTES = 64 * 1024 * 1024;

/** Bytes unpacked at a time. Each can become a thousand, so the limit is overshot by 4 MB at
 * most. */
const PIECE = 4096;
/** zlib’s code for the largest window, with a gzip header and checksum required. */
const GZIP_ONLY = 31;

export class TooLarge extends Error {
  constructor() {
    super("The input is past the limit of 64 MB, unpacked. Cut out the part you need.");
  }
}

export const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

/** Unpacks every member, and stops as soon as the output passes the limit. */
export function* gunzip(packed: Uint8Array): Work<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let from = 0; from < packed.length; ) {
    // A stream ends at padding, or where a member ends with its piece. A new one takes the rest.
    const stream = new Inflate({ windowBits: GZIP_ONLY });
    let input: ZStream | undefined;
    stream.onStart = (state) => {
      input = state;
    };
    stream.onData = (chunk) => {
      size += chunk.length;
      if (size > MAX_BYTES) throw new TooLarge();
      chunks.push(chunk);
    };
    while (!stream.ended) {
      stream.push(packed.subarray(from, from + PIECE), from >= packed.length);
      from += input?.next_in ?? 0;
      yield from / packed.length;
    }
    if (stream.err) throw new Error("The gzip data is damaged or cut short. Get a new copy.");
    while (packed[from] === 0) from++;
  }
  const bytes = new Uint8Array(size);
  for (const chunk of chunks.reverse()) {
    size -= chunk.length;
    bytes.set(chunk, size);
  }
  return bytes;
}
