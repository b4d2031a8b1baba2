import { toJson, VERSION } from "../../core/timeline/saved.js";
import type { Session } from "../../core/timeline/session.js";

/** What follows the # of a link. */
export async function toCode(session: Session): Promise<string> {
  const stream = new Blob([toJson(session)]).stream().pipeThrough(new CompressionStream("gzip"));
  const packed = new Uint8Array(await new Response(stream).arrayBuffer());
  const base64 = btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join(""));
  return `v${VERSION}.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}
