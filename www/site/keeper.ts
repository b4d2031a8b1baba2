// Keeps the playground's session across reloads, and says so whenever it cannot.
//
// sessionStorage belongs to one tab and can be written while the page unloads, but it is small. So
// a large session goes on the shelf, and the tab holds its key. The tab is given that key only
// once the write has finished, so it always leads to a whole session.

import type { AllScoresElement } from "../api/element.js";
import { claim, fetchSession, isOnShelf, isStored, shelve } from "./shelf.js";

const KEY = "all-scores";
/** The tab's key that is set while what is kept is older than what the reader has made. */
const BEHIND = "all-scores behind";
/** The key of the tab's name, which is set only while the playground is not open there. */
const TAB_NAME = "all-scores left by";
/** A copy of the shelved session, made on leaving in case the browser has just dropped that one. */
const SPARE = "all-scores spare";
/** The most characters that are kept in the tab itself. Writing more would hold up typing. */
const LONGEST_IN_TAB = 500_000;
/** Milliseconds without an edit, after which the session is kept. */
const PAUSE = 300;
/** Milliseconds between checks that the session is still kept, which also renew its claim. */
const CHECK_INTERVAL = 600_000;

/** Tells the reader that their work is not being kept. With `saved`, it offers that as a file. */
function warn(message: string, saved?: string): void {
  const warning = document.querySelector(".warning") as HTMLElement;
  warning.textContent = message;
  if (!saved) return;
  const href = URL.createObjectURL(new Blob([saved], { type: "application/json" }));
  const link = { href, download: "all-scores.json", textContent: "Save it as a file" };
  warning.append(" ", Object.assign(document.createElement("a"), link));
}

/** Uses the browser's storage, which throws when it is full or switched off. */
function attempt<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

function putInTab(key: string, value: string): boolean {
  return !!attempt(() => {
    sessionStorage.setItem(key, value);
    return true;
  });
}

const fromTab = (key: string): string => attempt(() => sessionStorage.getItem(key)) ?? "";

/** Reads a value of the tab's, and removes it. */
function takeFromTab(key: string): string {
  const value = fromTab(key);
  attempt(() => sessionStorage.removeItem(key));
  return value;
}

// A duplicate starts with a copy of its original's storage, and must get a name of its own. So the
// name is stored only on leaving, for the next visit in the same tab.
const tab = takeFromTab(TAB_NAME) || `${Math.random()}`;
addEventListener("pagehide", () => putInTab(TAB_NAME, tab));
addEventListener("pageshow", () => takeFromTab(TAB_NAME));

// Firefox gives a page that Back brings to life its old copy of the tab's storage, so that page cannot
// tell that it is stale. But a message to a page that is put away makes the browser discard it.
const earlierPages = new BroadcastChannel(KEY);
earlierPages.addEventListener("message", () => {});
earlierPages.postMessage("A later page has opened.");

const held = (): string[] => [fromTab(KEY)].filter(isOnShelf);

/** Work on the shelf is done in turn, so that one write's claim cannot undo another's. */
let shelfWork: Promise<unknown> = Promise.resolve();

function queued(work: () => Promise<unknown>): Promise<unknown> {
  shelfWork = shelfWork.then(work).catch(() => {});
  return shelfWork;
}

const renewClaim = (): Promise<unknown> => queued(() => claim(tab, held()));

/** Opens the session that the tab has kept. Says whether the widget now has all that it holds. */
export async function reopenSession(widget: AllScoresElement): Promise<boolean> {
  const inTab = fromTab(KEY);
  const spare = takeFromTab(SPARE);
  if (takeFromTab(BEHIND))
    warn("The last changes that you made before this page closed could not be kept.");
  renewClaim();
  if (!inTab) return true;
  const saved = isOnShelf(inTab) ? ((await fetchSession(inTab)) ?? spare) : inTab;
  if (!saved) {
    warn("Your last session is no longer in this browser’s storage, so it cannot be opened.");
    return false;
  }
  try {
    await widget.load(saved);
    return true;
  } catch {
    warn("Your last session was not opened, and your next edit will replace it.", saved);
    return false;
  }
}

/** Keeps the widget's session from now on. One that did not open stays until the reader edits. */
export function keepSession(widget: AllScoresElement, isOpen: boolean): void {
  const save = (): string => widget.save({ withSetAside: true });
  /** The session that was last asked to be kept, and the one that is. */
  let wanted = save();
  let kept = wanted;
  let mayReplace = isOpen;
  /** What this page last knew the tab to hold. */
  let known = fromTab(KEY);
  /** Whether the page has been left, and has yet to see what the tab kept meanwhile. */
  let isAway = false;
  let timer: number | undefined;

  const settle = (saved: string, inTab: string): boolean => {
    if (saved !== wanted || !putInTab(KEY, inTab)) return false;
    [kept, known] = [saved, inTab];
    takeFromTab(BEHIND);
    return true;
  };
  /** Back may bring a page to life again after a later one has kept newer work. That work is opened,
   * and this page's own is set aside unless it was kept, and so is what the newer work grew from. */
  const catchUp = (): void => {
    mayReplace = false;
    known = fromTab(KEY);
    if (kept === wanted) location.reload();
    else reopenSession(widget);
  };
  const keep = async (isLeaving: boolean): Promise<void> => {
    if (isAway) return;
    const saved = save();
    wanted = saved;
    if (!mayReplace || saved === kept) return;
    kept = "";
    if ((isLeaving || saved.length <= LONGEST_IN_TAB) && settle(saved, saved)) return;
    putInTab(BEHIND, "yes");
    await queued(async () => saved === wanted && settle(saved, await shelve(tab, saved, held())));
    if (saved === wanted && saved !== kept && !settle(saved, saved))
      warn("This browser’s storage is full or off, so a reload will lose your session.", saved);
  };
  /** The browser, or another tab's tidying, may have deleted the shelved session. */
  const keepIfDropped = async (): Promise<void> => {
    const [key] = held();
    if (!key || (await isStored(key)) || key !== fromTab(KEY)) return;
    kept = "";
    await keep(false);
  };
  const keepAndTidy = (isLeaving: boolean): Promise<unknown> =>
    keep(isLeaving).then(keepIfDropped).then(renewClaim);

  addEventListener("pagehide", () => {
    keepAndTidy(true);
    if (mayReplace && kept && held().length) putInTab(SPARE, kept);
    isAway = true;
  });
  addEventListener("pageshow", () => {
    isAway = false;
    if (fromTab(KEY) === known) takeFromTab(SPARE);
    else catchUp();
  });
  document.addEventListener("visibilitychange", () => keepAndTidy(true));
  setInterval(() => keepAndTidy(false), CHECK_INTERVAL);
  keepAndTidy(false);
  widget.addEventListener("change", () => {
    mayReplace = true;
    clearTimeout(timer);
    timer = window.setTimeout(() => keepAndTidy(false), PAUSE);
  });
}

/** Once the reader opens the paper's view, it stays open, in later visits too. It has no strands. */
export function keepDetails(widget: AllScoresElement): void {
  const key = `${KEY} details`;
  const follow = (open: boolean): void => {
    // A link may have changed the strands since, and an attribute acts only when it changes.
    widget.removeAttribute("seaweeds");
    widget.setAttribute("seaweeds", `${!open}`);
  };
  if (attempt(() => localStorage.getItem(key)) === "true") {
    widget.setAttribute("details", "");
    follow(true);
  }
  widget.addEventListener("details", ({ detail }) => {
    attempt(() => localStorage.setItem(key, `${detail.open}`));
    follow(detail.open);
  });
}
