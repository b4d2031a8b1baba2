// This very script: where it came from, and its text.

/** The build wraps the whole script in a function of this name. */
declare const allScoresScript: () => void;

/** The address of this script. There is none when a bundler took the script in. */
export const ownAddress: string | undefined =
  (document.currentScript as HTMLScriptElement | null)?.src || undefined;

/** A bundler that lowers the script below ES2020 rewrites these three features to call helpers,
 * which it puts outside our function. As written, this calls nothing. */
const probe = async (fields: object): Promise<object> => ({ ...fields, Named: class {} });

/** Whether the text of the script would run by itself. */
export const isSelfContained: boolean = !/\w\(/.test(String(probe).replace("async", ""));

/** The script's own text, safe to put in a script element. It needs no request, so it works
 * offline. */
export const ownText = (): string =>
  `(${allScoresScript})();\n`.replace(/<(?=!--|\/script)/gi, "\\x3c");

/** Whether an address means nothing on any other computer. */
export function isLocal(address: string): boolean {
  const { protocol, hostname } = new URL(address);
  return (
    protocol === "file:" ||
    /^(127(\.\d+){3}|0\.0\.0\.0|\[::1?\]|(.+\.)?localhost\.?)$/.test(hostname)
  );
}
