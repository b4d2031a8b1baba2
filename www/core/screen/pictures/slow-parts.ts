// The parts of the pictures that take a while: paths and the strands' routes.

import { at } from "../../engine/at.js";
import { BRIEF_SEARCH } from "../../engine/path.js";
import type { Task } from "../../engine/task.js";
import { MATRICES_OF, type Piece } from "../../engine/terms.js";
import type { Frame } from "../../timeline/frame.js";
import { growthOf } from "../../timeline/growth.js";
import {
  type Inquiry,
  pieceScore,
  type Readout,
  tracedScore,
  wholeScore,
} from "../../timeline/inquiry.js";
import { hasPath, Path } from "../../timeline/path.js";
import type { Scene } from "../../timeline/scene.js";
import type { Session } from "../../timeline/session.js";
import type { Timeline } from "../../timeline/timeline.js";
import type { Panel } from "../../views/panel.js";
import { weaveWindow } from "../../views/strands.js";
import type { Weave } from "../../views/weave.js";

/** Milliseconds of a pause in the typing, which the whole alignment of long strings waits for. */
const OVERVIEW_DELAY = 250;

/** The picked score, or else a found piece's, or else the whole strings', with a path for it once
 * that is found. */
export interface Solution {
  readout: Readout;
  /** Whether it is of a piece, picked or found, and not of the whole strings. */
  isPicked: boolean;
  isFound: boolean;
  path?: Path;
}

export interface Wanted {
  inquiry?: Inquiry;
  found?: Piece;
  /** A score that is pointed at, whose path is lit. */
  pointed?: Readout;
  /** The graph's panel, if it shows seaweeds, and the session that their routes follow from. */
  woven?: [Panel, Session];
  /** Whether the solution is that of the strings before the step. */
  isOld: boolean;
  /** Whether anything shows the solution's path. */
  showsPath: boolean;
}

const isSmall = ({ after }: Scene): boolean =>
  after.length("a") * after.length("b") <= BRIEF_SEARCH;

export class SlowParts {
  /** What `update` has found. A path or the weave is absent while it is being looked for. */
  solution!: Solution;
  oldPath?: Path;
  pointedPath?: Path;
  /** The two paths of a picked square that must meet. */
  meeting?: [Path, Path];
  weave?: Weave;
  readonly #paths: Record<"solution" | "old" | "pointed" | "first" | "second", Task<Path>>;
  readonly #weave: Task<Weave>;

  constructor(owner: Timeline) {
    this.#paths = {
      solution: owner.sceneTask(),
      old: owner.sceneTask(),
      pointed: owner.sceneTask(),
      first: owner.sceneTask(),
      second: owner.sceneTask(),
    };
    this.#weave = owner.sceneTask();
  }

  /** Starts at once on whatever is delayed. The promise settles when some part has been found, and
   * there is none if no part is being looked for. */
  hurry(): Promise<void> | undefined {
    const tasks = [...Object.values(this.#paths), this.#weave];
    for (const task of tasks) task.hurry();
    return tasks.find((task) => task.pending)?.pending;
  }

  /** Starts to find what is wanted, and takes in what has been found. */
  update(frame: Frame, { inquiry, found, pointed, woven, isOld, showsPath }: Wanted): void {
    const { scene, byRows } = frame;
    const asked = tracedScore(inquiry);
    const picked = asked ?? (found && pieceScore(scene.after, found));
    const readout =
      picked ?? wholeScore(isOld ? frame.shown : scene.after, MATRICES_OF[scene.structure][0]);
    const delay = picked || isSmall(scene) ? 0 : OVERVIEW_DELAY;
    const path = showsPath ? find(this.#paths.solution, scene, readout, delay) : undefined;
    this.solution = { readout, isPicked: !!picked, isFound: picked !== asked, path };
    this.oldPath = find(this.#paths.old, scene, inquiry?.kind === "gain" ? inquiry.old : undefined);
    this.pointedPath = find(this.#paths.pointed, scene, isSmall(scene) ? pointed : undefined);
    const [one, other] = (isSmall(scene) && inquiry?.meeting) || [];
    const [first, second] = [
      find(this.#paths.first, scene, one),
      find(this.#paths.second, scene, other),
    ];
    this.meeting = first && second && [first, second];

    const window = woven && weaveWindow(woven[0]);
    this.weave =
      woven &&
      window &&
      this.#weave.get(String(window), function* () {
        const [rows, columns] = window;
        const cells = yield* scene.after.weave(rows, columns, growthOf(woven[1]), byRows);
        return { rows, columns, cells };
      });
  }

  /** The last path found, to stand in for the next. Zoomed out, a key hardly moves it. */
  standIn({ after }: Scene): Path | undefined {
    const last = this.#paths.solution.latest;
    const size = [after.length("b"), after.length("a")];
    const isNear = last?.end.every(
      (end, k) => Math.abs(end - at(size, k)) <= end / 100 && !last.start[k],
    );
    return isNear && !this.solution.isPicked ? last : undefined;
  }
}

function find(task: Task<Path>, scene: Scene, readout?: Readout, delay = 0): Path | undefined {
  if (!readout || !hasPath(readout)) return undefined;
  const key = `${readout.matrix} ${readout.i} ${readout.j} ${readout.state === scene.after}`;
  return task.get(key, () => Path.find(scene, readout), delay);
}
