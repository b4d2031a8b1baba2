// Sessions too large for a tab's own storage, in IndexedDB.
//
// A stored session never changes, so a duplicated tab can share one with its original. A ledger
// says which sessions each tab could reopen, and those that no tab could are deleted.

import { delMany, get, keys, set, update } from "idb-keyval";

const PREFIX = "all-scores ";
const LEDGER = "ledger of all-scores";
/** How long a tab's claim lasts after its last use, as no page hears that a tab has closed for
 * good. */
const KEPT_MILLISECONDS = 7 * 24 * 3600 * 1000;

type Ledger = Record<string, { sessions: string[]; usedAt: number }>;

export const isOnShelf = (inTab: string): boolean => inTab.startsWith(PREFIX);

export const fetchSession = (key: string): Promise<string | undefined> =>
  get<string>(key).catch(() => undefined);

export const isStored = async (key: string): Promise<boolean> =>
  (await keys().catch((): IDBValidKey[] => [])).includes(key);

const isRecent = (time: number): boolean => Date.now() - time < KEPT_MILLISECONDS;

/** Releases without a ledger put the time in the key, and their tabs may still be open. */
const isRecentOfOlderRelease = (key: string): boolean => isRecent(Number(key.split(" ")[1]));

/** Says that a tab can reopen just these sessions, and deletes any that no tab can. */
export async function claim(tab: string, sessions: string[]): Promise<void> {
  // The keys are listed first, as whatever is stored by now was claimed before it was stored.
  const stored = (await keys()).map(String).filter(isOnShelf);
  let claimed: string[] = [];
  await update<Ledger>(LEDGER, (old) => {
    const all = Object.entries({ ...old, [tab]: { sessions, usedAt: Date.now() } });
    const live = all.filter(([, { sessions, usedAt }]) => sessions.length && isRecent(usedAt));
    claimed = live.flatMap(([, { sessions }]) => sessions);
    return Object.fromEntries(live);
  });
  await delMany(stored.filter((key) => !claimed.includes(key) && !isRecentOfOlderRelease(key)));
}

/** Stores a session beside those that the tab already has, and gives its key. */
export async function shelve(tab: string, saved: string, held: string[]): Promise<string> {
  const key = `${PREFIX}session ${Math.random()}`;
  await claim(tab, [...held, key]);
  await set(key, saved);
  return key;
}
