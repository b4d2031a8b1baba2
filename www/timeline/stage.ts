// Makes scenes, and owns their wasm memory.

import { Builder } from "../engine/builder.js";
import { type Recording, State } from "../engine/state.js";
import { edgeSymbol, normalised } from "../engine/symbols.js";
import { grownSide, prepends, STEPS_OF, type Strings, type Structure } from "../engine/terms.js";
import type { Work } from "../engine/work.js";
import { Scene } from "./scene.js";
import { entryAt, type Session, withoutEdge } from "./session.js";

export class Stage {
  readonly #builder = new Builder(true);
  /** The parts of the scene on show, and of the one being made. */
  #held: (State | Recording)[] = [];

  /** Pastes can grow strings past the limit on one build, so that holds only if they are new. */
  *scene(session: Session, isNew = true): Work<Scene> {
    this.#builder.isLimited = isNew;
    const { structure, cursor } = session;
    const entry = entryAt(session);
    const { edit } = entry;
    if (edit?.type !== "add" || !STEPS_OF[structure].includes(edit.step))
      return new Scene(yield* this.#state(structure, entry), edit);

    // Of a paste, only the outermost symbol is scanned. One that merged with its neighbour is not.
    const { step } = edit;
    const side = grownSide(step);
    const added = normalised(edit.text);
    const symbol = edgeSymbol(entry[side], prepends(step));
    if (symbol !== edgeSymbol(added, prepends(step)))
      return new Scene(yield* this.#state(structure, entry), edit);
    const rest = withoutEdge(entry[side], prepends(step));
    const before = yield* this.#state(structure, { ...entry, [side]: rest });

    // A trace opens with the pass through BA if the step before was at the other end. That is read
    // from the history, so that a saved position means the same event however it is reached.
    const previous = entryAt(session, cursor - 1).edit;
    const last = previous?.type === "add" && symbol === added ? previous.step : step;
    const earlier = STEPS_OF[structure].includes(last) ? last : step;
    const [after, recording] = yield* before.record(step, symbol, earlier, entry);
    this.#held.push(after, recording);
    return new Scene(after, edit, { step, symbol, before, recording });
  }

  /** Frees all that this scene does not use. */
  tidy(scene?: Scene): void {
    const used = [scene?.after, scene?.scan?.before, scene?.scan?.recording];
    for (const part of this.#held) if (!used.includes(part)) part.free();
    this.#held = this.#held.filter((part) => used.includes(part));
  }

  free(): void {
    this.tidy();
    this.#builder.free();
  }

  *#state(structure: Structure, { a, b }: Strings): Work<State> {
    const found = this.#held
      .filter((part) => part instanceof State)
      .find((s) => s.structure === structure && s.a === a && s.b === b);
    if (found) return found;
    const state = yield* State.build(structure, a, b, this.#builder);
    this.#held.push(state);
    return state;
  }
}
