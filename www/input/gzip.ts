import { Gunzip } from "fflate";
import type { Work } from "../engine/work.js";

export const MAX_BYTES = 64 * 1024 * 1024;

/** Deflate expands about a thousandfold at most, so one piece overshoots the limit by 4 MB. */
const PIECE = 4096;

export class TooLarge extends Error {
  constructor() {
    super("The input is past the limit of 64 MB, unpacked. Cut out the part you need.");
  }
}

export const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

/** fflate skips this check, and a damaged file can still inflate. */
function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) {
    crc = (crc >>> 8) ^ (CRC_TABLE[(crc ^ (bytes[at] ?? 0)) & 0xff] ?? 0);
  }
  return ~crc;
}

/** Unpacks every member, and stops as soon as the output passes the limit. */
export function* gunzip(packed: Uint8Array): Work<Uint8Array> {
  const damaged = (): Error => new Error("The gzip data is damaged or cut short. Get a new copy.");
  const chunks: Uint8Array[] = [];
  const memberEnds: [packed: number, unpacked: number][] = [];
  let size = 0;
  const stream = new Gunzip((chunk) => {
    size += chunk.length;
    if (size > MAX_BYTES) throw new TooLarge();
    chunks.push(chunk);
  });
  stream.onmember = (offset) => memberEnds.push([offset, size]);
  for (let at = 0; at < packed.length; at += PIECE) {
    try {
      stream.push(packed.subarray(at, at + PIECE), at + PIECE >= packed.length);
    } catch (error) {
      throw error instanceof TooLarge ? error : damaged();
    }
    yield at / packed.length;
  }
  memberEnds.push([packed.length, size]);

  const bytes = new Uint8Array(size);
  chunks.reduce((at, chunk) => {
    bytes.set(chunk, at);
    return at + chunk.length;
  }, 0);
  const view = new DataView(packed.buffer, packed.byteOffset, packed.length);
  let start = 0;
  for (const [packedEnd, end] of memberEnds) {
    const whole =
      packedEnd >= 18 &&
      view.getInt32(packedEnd - 8, true) === crc32(bytes.subarray(start, end)) &&
      view.getUint32(packedEnd - 4, true) === end - start;
    if (!whole) throw damaged();
    start = end;
  }
  return bytes;
}
