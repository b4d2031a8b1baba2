// Our own page: opens share links, and keeps the session across reloads. The element never does.

import { get, set } from "idb-keyval";
import type {} from "../element/api.js";

const KEY = "all-scores";
/** sessionStorage is per tab and can be written while unloading, but is small and blocks the page.
 * A larger session goes to IndexedDB as it changes, and leaves this mark. */
const IN_DATABASE = "database";
const LONGEST_IN_TAB = 500_000;

const widget = document.querySelector("all-scores");

function keep(): void {
  const saved = widget?.save() ?? "";
  const fits = saved.length <= LONGEST_IN_TAB;
  try {
    sessionStorage.setItem(KEY, fits ? saved : IN_DATABASE);
    if (!fits) set(KEY, saved).catch(() => {});
  } catch {
    // Storage is switched off. The page still works.
  }
}

async function kept(): Promise<string | undefined> {
  try {
    const saved = sessionStorage.getItem(KEY) ?? undefined;
    return saved === IN_DATABASE ? await get<string>(KEY) : saved;
  } catch {
    return undefined;
  }
}

/** The widget itself reports what it cannot open. */
const load = (saved: string): Promise<unknown> | undefined =>
  widget?.load(saved).then(
    () => true,
    () => false,
  );

async function openLink(): Promise<void> {
  // Once it is open the link goes, so that a reload keeps later edits.
  if (location.hash && (await load(location.hash)))
    history.replaceState(null, "", location.pathname + location.search);
}

async function start(): Promise<void> {
  const saved = await kept();
  if (saved) await load(saved);
  await openLink();
  addEventListener("hashchange", openLink);
  addEventListener("pagehide", keep);
  document.addEventListener("visibilitychange", keep);
  widget?.addEventListener("change", ({ detail: { a, b } }) => {
    if (a.length + b.length > LONGEST_IN_TAB / 500) setTimeout(keep);
  });
}

widget?.setAttribute("site", location.href);
start();
