// Practice: setting an exercise, and leaving it.

import { html } from "lit-html";
import type { Attributes } from "../../core/element/kit.js";
import { at } from "../../core/engine/at.js";
import {
  grownSide,
  otherSide,
  prepends,
  STEPS_OF,
  type Step,
  type Structure,
} from "../../core/engine/terms.js";
import { addition } from "../../core/engine/units.js";
import { button, type Markup, select, when } from "../../core/screen/parts/controls.js";
import type { Host, Overlay, Tool } from "../../core/screen/tool.js";
import type { Action } from "../../core/timeline/command.js";
import type { Frame } from "../../core/timeline/frame.js";
import type { Spot } from "../../core/timeline/inquiry.js";
import type { Session } from "../../core/timeline/session.js";
import { counted, nounOf } from "../../core/words/names.js";
import { TOOLS } from "../common/hooks.js";
import type { Question } from "../names.js";
import { askQuestion, beginExercise, LEAVE_PRACTICE } from "./actions.js";
import { isAskable, LONGEST_EXERCISE } from "./answers.js";
import { Attempt } from "./attempt.js";
import { seededScript, withAskedQuestion } from "./attributes.js";
import { exercise, seedOf } from "./exercise.js";
import { actions, feedback, question, transferChoice } from "./prompts.js";
import { PRACTICE_RULES } from "./rules.js";
import styles from "./styles.css?inline";

const QUESTION_NAMES: [Question, string][] = [
  ["pivots", "where the pivots end up"],
  ["steps", "the step indices"],
];

const anyOf = <T>(list: readonly T[]): T => at(list, Math.floor(Math.random() * list.length));
const anySeed = (): number => 1 + Math.floor(Math.random() * 9999);
/** The step that the lesson's main path teaches. */
const TAUGHT_FIRST = "prepend-a";

export class Practice implements Tool {
  static readonly id = "practice";
  static readonly styles: string = styles;
  static readonly rules = PRACTICE_RULES;
  static readonly opensAside = ({ practice, state }: Attributes): boolean =>
    !!(practice ?? state?.question);

  static readonly script = seededScript;
  static readonly follows = { practice: withAskedQuestion };
  readonly button = { label: "Practice" };
  /** The question that the next exercise will ask. */
  #question: Question = "pivots";
  #hasBegun = false;
  #attempt?: Attempt;

  constructor(private readonly host: Host) {}

  overlay(frame: Frame): Overlay | undefined {
    return this.#attemptAt(frame)?.overlay;
  }

  /** An exercise is always shared unanswered, and with its seed only if that still gives it. */
  shared(session: Session, frame: Frame): Session {
    return { ...session, answers: undefined, seed: this.#attemptAt(frame)?.seed };
  }

  release(): void {
    this.#attempt = undefined;
  }

  spots(frame: Frame): Spot[] | undefined {
    return this.#attemptAt(frame)?.spots;
  }

  get isCalledFor(): boolean {
    return !!this.host.shown.question;
  }

  /** The seed heads a printed widget, so that it is in the same place on a handout and on its key. */
  notice({ scene }: Frame): Markup {
    const seed = seedOf(this.host, scene);
    return when(seed !== undefined, () => html`<b class="printed">Seed ${seed}</b>`);
  }

  aside(frame: Frame): Markup {
    return html`
      ${when(this.host.ui.aside === this, () => this.#choices(frame))}
      ${when(this.isCalledFor, () => this.#exercise(frame))}
    `;
  }

  #choices({ scene: { after, scan, structure } }: Frame): Markup {
    const room = LONGEST_EXERCISE - Math.max(after.length("a"), after.length("b"));
    const askOfThisStep = (): void => this.#ask(askQuestion(this.#question));
    const askOfNewSymbol = (): void => {
      const step = anyOf(this.#stepsOnOffer(structure));
      const symbol = anyOf(after.symbols(otherSide(grownSide(step)), 0, LONGEST_EXERCISE)) ?? "a";
      const text = addition(symbol, after.unit, after[grownSide(step)], prepends(step));
      this.host.dispatch({ type: "edit", edit: { type: "add", step, text } });
      askOfThisStep();
    };
    const seeded = (event: Event): void => {
      const row = (event.target as Element).closest(".row");
      const field = row?.querySelector("[name=seed]") as HTMLInputElement;
      if (field.reportValidity())
        this.#askSeeded(field.value ? field.valueAsNumber : this.#randomSeed());
    };
    const onEnter = (event: KeyboardEvent): void => {
      if (event.key !== "Enter") return;
      // The key stops here, or it could go on to press whatever takes the focus.
      event.preventDefault();
      seeded(event);
    };
    const choose = (question: Question): void => {
      this.#question = question;
    };
    return html`
      <div class="row">
        ${select("Predict", QUESTION_NAMES, this.#question, choose)}
        ${when(room >= 0 && scan, () => button("For this step", askOfThisStep))}
        ${when(room > 0, () => button("For a new symbol", askOfNewSymbol))}
        ${button("For a random exercise", seeded)}
        <label>
          <span>Seed</span>
          <input name="seed" type="number" min="0" max="999999999" placeholder="any" @keydown=${onEnter}>
        </label>
      </div>
    `;
  }

  #exercise(frame: Frame): Markup {
    const attempt = this.#attemptAt(frame);
    if (!attempt) {
      const lack = frame.scene.scan
        ? `Practice needs strings of at most ${counted(LONGEST_EXERCISE, nounOf(frame.scene.after.unit))}.`
        : "There is no scan to predict. Type in a green box at the end of a string.";
      return html`<div class="practice row"><p>${lack}</p>${this.#leaveButton()}</div>`;
    }
    const another = (): void => {
      this.#question = attempt.exercise.question;
      this.#askSeeded(this.#randomSeed());
    };
    const maySet = this.host.options.controls.has("practice");
    return html`
      <div class="practice">
        ${question(frame, attempt)}
        ${transferChoice(frame, attempt)}
        ${feedback(frame, attempt, this.host.shown.pick)}
        <div class="row">
          ${actions(attempt, maySet ? another : undefined)}
          ${this.#leaveButton()}
          ${when(attempt.seed !== undefined, () => html`<small class="unprinted">Seed ${attempt.seed}</small>`)}
        </div>
      </div>
    `;
  }

  /** The prediction being made of the current step, if one is asked for and can be. */
  #attemptAt({ scene }: Frame): Attempt | undefined {
    const { question } = this.host.shown;
    const { scan } = scene;
    if (!question || !scan || !isAskable(scene)) return undefined;
    const { asked } = this.#attempt ?? {};
    if (asked?.scan !== scan || asked.question !== question)
      this.#attempt = new Attempt(this.host, { scene, scan, question });
    return this.#attempt;
  }

  #stepsOnOffer(structure: Structure): readonly Step[] {
    const steps = STEPS_OF[structure];
    return !this.#hasBegun && steps.includes(TAUGHT_FIRST) ? [TAUGHT_FIRST] : steps;
  }

  /** A new seed whose exercise has the step that was chosen, as the seed alone decides the step. */
  #randomSeed(): number {
    const { structure } = this.host.timeline.session;
    for (;;) {
      const seed = anySeed();
      if (this.#stepsOnOffer(structure).includes(exercise(structure, seed).step)) return seed;
    }
  }

  #ask(action: Action): void {
    this.host.show({ aside: undefined, staged: undefined });
    this.host.arrangement.enlarge(undefined);
    this.host.dispatch({ ...action, fit: true, focus: ".plot.overlaid" });
    this.#hasBegun = true;
  }

  /** Starts a seed's exercise. The student's strings and history are set aside until they leave. */
  #askSeeded(seed: number): void {
    const { structure, unit } = this.host.timeline.session;
    const example = exercise(structure, seed, unit);
    this.#ask(beginExercise(example, seed, this.#question));
  }

  #leaveButton(): Markup {
    const leave = (): unknown =>
      this.host.dispatch({ ...LEAVE_PRACTICE, fit: true, focus: ".play" });
    return when(this.host.options.controls.has("practice"), () => button("Leave practice", leave));
  }
}

TOOLS.push(Practice);
