/** Answers kept for one owner: enough for each panel of one layout. */
const KEPT = 16;

const memos = new WeakMap<object, Map<string, unknown>>();

/** The one cache: keeps what `find` gave for a key, for as long as its owner lives. */
export function memo<T>(owner: object, key: string, find: () => T): T {
  const known = memos.get(owner) ?? new Map<string, unknown>();
  memos.set(owner, known);
  if (!known.has(key)) {
    if (known.size >= KEPT) known.clear();
    known.set(key, find());
  }
  return known.get(key) as T;
}
