import { inflate } from "pako";
import instantiate from "../../generated/bindings.js";
import { deflatedWasm } from "../../generated/wasm.js";
import { messageOf } from "./checks.js";

let loading: Promise<void> | undefined;
let loaded = false;

export function fromBase64(text: string): Uint8Array {
  const binary = atob(text);
  // `Uint8Array.from` with a callback is ten times slower, and this delays the first picture.
  const bytes = new Uint8Array(binary.length);
  for (let k = 0; k < bytes.length; k++) bytes[k] = binary.charCodeAt(k);
  return bytes;
}

async function load(): Promise<void> {
  const needs = (feature: string): Error =>
    new Error(`all-scores needs ${feature}, which this browser lacks. Use a current browser.`);
  if (typeof WebAssembly === "undefined") throw needs("WebAssembly");
  if (typeof Intl.Segmenter === "undefined") throw needs("Intl.Segmenter");
  const bytes = inflate(fromBase64(deflatedWasm));
  if (!WebAssembly.validate(bytes)) throw needs("WebAssembly SIMD");
  try {
    await instantiate({ module_or_path: bytes });
  } catch (cause) {
    const blocked = /security|CSP|unsafe-eval|disallowed/i.test(messageOf(cause));
    const why = blocked
      ? "this page's Content Security Policy forbids it. Add 'wasm-unsafe-eval' to script-src."
      : messageOf(cause);
    throw new Error(`all-scores cannot start WebAssembly: ${why}`, { cause });
  }
  loaded = true;
}

/** Starts the engine. Safe to call twice, or concurrently. */
export function init(): Promise<void> {
  loading ??= load();
  return loading;
}

export const isStarted = (): boolean => loaded;

export function requireInit(): void {
  if (!loaded) throw new Error("The engine has not started. Call `await init()` first.");
}
