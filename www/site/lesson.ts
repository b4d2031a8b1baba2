// What the lesson adds to its widgets. It uses only their public API, as any page could.

import type {} from "../api/element.js";
import { nextTask } from "../core/engine/work.js";
import { APPEND_IN_J, APPEND_IN_K, showAppend } from "./figures/append.js";
import { showCombing } from "./figures/combing.js";
import { showGains } from "./figures/gains.js";
import { showPayoff } from "./figures/payoff.js";
import { showPiece, showSpelling } from "./figures/piece.js";
import { showSkipped } from "./figures/skipped.js";
import { showSwaps } from "./figures/swaps.js";
import { showTextbookTable } from "./figures/textbook-table.js";
import { WALK_IN_J, WALK_IN_K } from "./figures/walk.js";

/** The lesson's own figures, by their ids. */
const FIGURES: Record<string, (figure: HTMLElement) => void> = {
  textbook: showTextbookTable,
  spelling: showSpelling,
  combing: showCombing,
  piece: showPiece,
  walk: (figure) => showSwaps(figure, WALK_IN_K),
  gains: showGains,
  skipped: showSkipped,
  payoff: showPayoff,
  "append-in-k": (figure) => showAppend(figure, APPEND_IN_K),
  "walk-in-j": (figure) => showSwaps(figure, WALK_IN_J),
  "append-in-j": (figure) => showAppend(figure, APPEND_IN_J),
};

/** None is on the first screen, so each gets a task of its own, as the widgets do. */
async function showFigures(): Promise<void> {
  for (const [id, show] of Object.entries(FIGURES)) {
    await nextTask();
    show(document.getElementById(id) as HTMLElement);
  }
}

showFigures();
