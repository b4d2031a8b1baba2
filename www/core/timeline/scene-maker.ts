// Makes scenes, and owns their wasm memory. Others may read a scan's `Recording` directly, as its
// methods give plain data, but only this frees it.

import { Builder } from "../engine/builder.js";
import { type Recording, State } from "../engine/state.js";
import { edgeOf, normalised } from "../engine/symbols.js";
import { grownSide, prepends, STEPS_OF, type Strings, type Structure } from "../engine/terms.js";
import type { Unit } from "../engine/units.js";
import type { Work } from "../engine/work.js";
import { entryAt, stepAtOtherEnd } from "./history.js";
import { Scene } from "./scene.js";
import type { Entry, Session } from "./session.js";

export class SceneMaker {
  #builder = new Builder("character", true);
  /** The parts of the scene on show, and of the one being made. */
  #held: (State | Recording)[] = [];
  /** The strings that have been built, and in which unit. */
  readonly #accepted = new WeakMap<Entry, Unit>();

  *scene(session: Session): Work<Scene> {
    const { unit } = session;
    const entry = entryAt(session);
    if (unit !== this.#builder.alphabet.unit) {
      this.#builder.free();
      this.#builder = new Builder(unit, true);
    }
    // Pastes can grow strings past the limit on one build, so strings that were built or saved
    // before are exempt.
    this.#builder.isLimited = !entry.wasSaved && this.#accepted.get(entry) !== unit;
    const scene = yield* this.#workOut(session);
    this.#accepted.set(entry, unit);
    return scene;
  }

  *#workOut(session: Session): Work<Scene> {
    const { structure, unit } = session;
    const { edit } = entryAt(session);
    if (edit?.type !== "add" || !STEPS_OF[structure].includes(edit.step))
      return new Scene(yield* this.#state(structure, session), edit);

    // Only the outermost symbol is scanned. A word or a line that has just changed is taken away and
    // added anew, but a character that merged with its neighbour has no scan.
    const { step } = edit;
    const side = grownSide(step);
    const added = normalised(edit.text);
    const { symbol, rest } = edgeOf(session[side], prepends(step), unit);
    const hasMerged = unit === "character" && symbol !== edgeOf(added, prepends(step)).symbol;
    if (symbol === undefined || hasMerged)
      return new Scene(yield* this.#state(structure, session), edit);
    const before = yield* this.#state(structure, { ...session, [side]: rest });

    // A trace opens with the pass through BA if the step before was at the other end. That is read
    // from the history, so that a saved position means the same event however it is reached.
    const last = (symbol === added && stepAtOtherEnd(session)) || step;
    const earlier = STEPS_OF[structure].includes(last) ? last : step;
    const [after, recording] = yield* before.record(step, symbol, earlier, session);
    this.#held.push(after, recording);
    return new Scene(after, edit, { step, symbol, before, recording });
  }

  /** Frees all that these scenes do not use. */
  tidy(...scenes: (Scene | undefined)[]): void {
    const used = scenes.flatMap((own) => [own?.after, own?.scan?.before, own?.scan?.recording]);
    for (const part of this.#held) if (!used.includes(part)) part.free();
    this.#held = this.#held.filter((part) => used.includes(part));
  }

  free(): void {
    this.tidy();
    this.#builder.free();
  }

  *#state(structure: Structure, { a, b }: Strings): Work<State> {
    const { unit } = this.#builder.alphabet;
    const found = this.#held
      .filter((part) => part instanceof State)
      .find((s) => s.structure === structure && s.unit === unit && s.a === a && s.b === b);
    if (found) return found;
    const state = yield* State.build(structure, a, b, this.#builder);
    this.#held.push(state);
    return state;
  }
}
