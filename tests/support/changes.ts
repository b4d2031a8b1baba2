// Changes for a timeline, and an element with no DOM around one.
import "./kit.ts";
import { Echoes } from "../../www/core/element/echoes.ts";
import { Queue } from "../../www/core/element/queue.ts";
import { Reconciler } from "../../www/core/element/reconciler.ts";
import { toJson } from "../../www/core/timeline/saved.ts";
import { newSession, PROPERTIES } from "../../www/core/timeline/session.ts";
import { Timeline } from "../../www/core/timeline/timeline.ts";
import { keyAction } from "../../www/tools/editor/keys.ts";

export const start = (structure, a, b, unit = "character") => ({
  type: "restart",
  session: { ...newSession(structure, a, b), unit },
});
export const add = (step, text) => ({ type: "edit", edit: { type: "add", step, text } });
export const remove = (step) => ({ type: "edit", edit: { type: "remove", step } });

/** The parts of <all-scores> that need no DOM, put together as element.ts does. */
export class Headless {
  timeline = new Timeline(() => this.#schedule());
  queue = new Queue(this.timeline, (change) => this.timeline.dispatch(change));
  listeners = [];
  /** String A, at each drawing. */
  drawn = [];
  #echoes = new Echoes(this.timeline);
  #inputs = new Reconciler(this, this.timeline, this.#echoes, this.queue);
  #isScheduled = false;

  constructor(attributes = {}) {
    this.attributes = { ...attributes };
    for (const name of PROPERTIES)
      Object.defineProperty(this, name, {
        get: () => this.#inputs.get(name),
        set: (value) => this.#inputs.set(name, value),
      });
    this.#schedule();
  }

  configure() {}

  getAttribute(name) {
    return this.attributes[name] ?? null;
  }

  setAttribute(name, value) {
    const old = this.getAttribute(name);
    this.attributes[name] = value;
    this.#inputs.attributeChanged(name, old, value);
    this.#schedule();
  }

  /** Makes the change of one of the element's methods. */
  call(action) {
    this.#inputs.flush();
    return this.queue.add({ ...action, origin: "host" });
  }

  /** Makes a change of the reader's. */
  act(action) {
    return this.timeline.dispatch({ ...action, origin: "reader" });
  }

  type(side, letter, run = Symbol()) {
    const text = this.timeline.session[side] + letter;
    return this.act(keyAction({ side, text, caret: text.length, isTyping: true, run }));
  }

  get ready() {
    return (async () => {
      do {
        this.#inputs.flush();
        await this.queue.idle();
      } while (this.#isScheduled);
    })();
  }

  save(withSetAside) {
    return JSON.parse(toJson(this.#inputs.session, withSetAside));
  }

  #schedule() {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    queueMicrotask(() => {
      this.#inputs.flush();
      this.#isScheduled = false;
      this.timeline.markDrawn();
      this.drawn.push(this.timeline.frame?.scene.after.a ?? "");
      this.#echoes.announce((detail) => this.listeners.map((listener) => listener(detail)));
    });
  }
}
