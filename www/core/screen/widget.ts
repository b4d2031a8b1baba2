// One widget's state, each piece with its owner, and the actions that reach across them.

import { memo } from "../engine/memo.js";
import type { Piece, Side } from "../engine/terms.js";
import {
  type Action,
  type Command,
  isOpeningStep,
  type Pace,
  type Showing,
} from "../timeline/command.js";
import type { Frame } from "../timeline/frame.js";
import type { Spot } from "../timeline/inquiry.js";
import type { Scene } from "../timeline/scene.js";
import {
  type Author,
  END,
  type OpenViews,
  type PickedCell,
  type Session,
} from "../timeline/session.js";
import { Timeline } from "../timeline/timeline.js";
import { workInTools } from "../timeline/tool-rules.js";
import { type Lineup, lineupOf, type Wishes } from "../views/lineup.js";
import { PANEL_VIEWS } from "../views/panel.js";
import type { Emit } from "./events.js";
import { uiFor } from "./open-views.js";
import type { Options } from "./options.js";
import { afterPaint, prefersStillness } from "./parts/draw.js";
import { pickDetail } from "./pick-detail.js";
import { Arrangement, UNMEASURED } from "./pictures/arrangement.js";
import { Camera } from "./pictures/camera.js";
import { drawAhead, type Setting, settingOf, wantedFor } from "./pictures/pictures.js";
import { SlowParts } from "./pictures/slow-parts.js";
import { spokenOfAt, spokenOfIn } from "./pictures/spotlight.js";
import { type Presentation, present, type Size } from "./presentation.js";
import { type Marking, markingOf } from "./strings/marking.js";
import { type Host, idOf, type Overlay, type Target, type Tool, type Ui } from "./tool.js";

const NO_SIZE: Size & { scale: number } = { width: 0, isFullScreen: false, scale: 1 };

export class Widget implements Host {
  readonly timeline: Timeline = new Timeline(
    () => this.redraw(),
    (scene) => drawAhead(scene, (frame) => settingOf(this, frame, this.camera.layout(frame))),
  );
  readonly arrangement: Arrangement = new Arrangement(this);
  readonly camera: Camera = new Camera(this.arrangement, () => this.redraw());
  readonly slow: SlowParts = new SlowParts(this.timeline);
  readonly tools: readonly Tool[];
  ui: Ui = {};
  size = NO_SIZE;
  /** It is decided again whenever the options, the size or `ui` change. */
  presentation: Presentation;
  /** The pick that was drawn last, and the frame in which it was made. */
  #picked: { pick?: PickedCell; frame?: Frame } = {};
  /** The frame that the reader last stepped to. */
  #stepped?: Frame;
  readonly #watched = new WeakSet<Scene>();
  /** What is pointed at. It belongs to its scene, so the next step starts with nothing lit. */
  readonly #spots = new WeakMap<Scene, readonly Spot[]>();

  constructor(
    readonly element: HTMLElement,
    /** The shadow root that the widget is drawn in. */
    public root: ShadowRoot,
    public options: Options,
    tools: readonly (new (host: Host) => Tool)[],
    readonly redraw: () => void,
    readonly emit: Emit,
  ) {
    this.presentation = this.#present();
    this.tools = tools.map((Tool) => new Tool(this));
  }

  get shown(): Session {
    return this.timeline.shown;
  }

  get frame(): Frame | undefined {
    return this.timeline.frame;
  }

  /** The widget's own window, as it may have been moved into a frame or a pop-out. */
  get window(): Window & typeof globalThis {
    return this.element.ownerDocument.defaultView ?? window;
  }

  tool(id: string): Tool | undefined {
    return this.tools.find((tool) => idOf(tool) === id);
  }

  get overlay(): Overlay | undefined {
    const { frame } = this;
    return frame && this.tools.map((tool) => tool.overlay?.(frame)).find(Boolean);
  }

  get withheld(): boolean {
    return this.timeline.withheld;
  }

  lineup(frame: Frame): Lineup {
    const { views, namesViews, controls, hidden, autoplay, clicker, square } = this.options;
    const { scores, density, seaweeds, pick } = this.shown;
    const wishes: Wishes = {
      telling: this.presentation.telling,
      views: namesViews ? PANEL_VIEWS.filter((view) => views.has(view)) : undefined,
      scores,
      density,
      seaweeds,
      hidesPivots: hidden.has("pivots"),
      hidesCorners: hidden.has("corners"),
      // A frame that is drawn ahead may lack the picked cell.
      pick: frame === this.frame ? pick : undefined,
      picksSquares: square,
      isAnswering: this.isAnswering,
      canPlay: controls.has("playback") || autoplay || clicker,
      isOverlaid: frame === this.frame && !!this.overlay,
      isWithheld: this.withheld,
    };
    return memo(frame, JSON.stringify(wishes), () => lineupOf(frame, wishes));
  }

  attended(frame: Frame): { spots: Spot[]; found?: Piece } {
    const spots = this.tools.flatMap((tool) => tool.spots?.(frame) ?? []);
    return { spots, found: this.tools.map((tool) => tool.found?.(frame)).find(Boolean) };
  }

  /** Opens or closes the paper's view, if the reader has a switch for it. */
  showDetails(open: boolean): void {
    const { frame, timeline } = this;
    if (!this.options.offersDetails || open === (this.presentation.telling === "paper")) return;
    this.show({ isPaper: open });
    if (frame) timeline.seek(frame.position, "page");
    this.emit("details", { open });
  }

  /** Whether the page opened on a step with `event="end"`, and the reader has yet to see its scan. */
  get isUnwatched(): boolean {
    const { offersDetails, controls, event } = this.options;
    const isOffered =
      event === END && offersDetails && controls.has("playback") && isOpeningStep(this.shown);
    return isOffered && !!this.frame && !this.#watched.has(this.frame.scene);
  }

  /** Whether a pick has been made since the scan last moved, and so its answer is what to read. */
  get isAnswering(): boolean {
    return !!this.shown.pick && !this.withheld && this.#picked.frame === this.frame;
  }

  /** A tool takes the stage from a button beside the LCS, so it needs that to give it back. */
  get staged(): Tool | undefined {
    return this.#showsLcs ? this.ui.staged : undefined;
  }

  /** Whether the fields are opened up, to wrap. */
  get hasTallFields(): boolean {
    return this.ui.hasTallFields ?? this.options.wrap;
  }

  /** Whether the reader has opened or done something that may need more than the widget's own height. */
  get mayGrow(): boolean {
    const { aside, drawer, hasMore, hasTallFields, cited, term } = this.ui;
    const isOpened = [
      aside && !this.options.hasAside,
      drawer,
      hasMore,
      hasTallFields,
      cited,
      term,
    ].some(Boolean);
    return (
      isOpened ||
      !!this.timeline.problem ||
      this.shown.editedBy === "reader" ||
      workInTools(this.shown).length > 0
    );
  }

  get asides(): Tool[] {
    return this.tools.filter((tool) => tool === this.ui.aside || tool.isCalledFor);
  }

  /** Takes new options from the attributes. With `resetsDetails`, theirs replace the reader's choice. */
  configure(options: Options, resetsDetails: boolean): void {
    this.options = options;
    this.show(resetsDetails ? { isPaper: undefined } : {});
  }

  /** Takes a new measurement of the element, and says whether the widget must be drawn again. */
  resize(size: Widget["size"]): boolean {
    const { presentation, size: old } = this;
    if (JSON.stringify(size) !== JSON.stringify(old)) this.size = size;
    this.presentation = this.#present();
    return (
      size.scale !== old.scale || JSON.stringify(presentation) !== JSON.stringify(this.presentation)
    );
  }

  prepare(): void {
    for (const tool of this.tools) tool.prepare?.();
  }

  /** Starts all delayed work at once. The promise settles when some of it is done. */
  hurry(): Promise<void> | undefined {
    return [this.slow, ...this.tools].map((part) => part.hurry?.()).find(Boolean);
  }

  marking({ scene, position }: Frame, side: Side): Marking | undefined {
    const { solution } = this.slow;
    // New marks cost a layout of each string, so a key's step is shown a moment before them.
    if (this.#isBrief && position === 0) return undefined;
    return markingOf(scene, side, solution, solution.isPicked || this.#showsLcs);
  }

  /** Dispatches a command, which is the reader's unless it says otherwise. Its job waits for `notBefore`. */
  dispatch(asked: Action & Showing & Partial<Author>, notBefore?: Promise<void>): Promise<void> {
    const command: Command = { origin: "reader", ...asked };
    const { play, fit, focus, isWrite } = command;
    if (play === "brief" && !fit) this.arrangement.holdStill();
    if (play && !isWrite && !this.#shows(play)) command.position = END;
    // Autoplay waits to be asked if the reader prefers reduced motion.
    if (isWrite && prefersStillness()) command.play = undefined;
    // Typed text is painted first. Keys that come before the pictures are drawn share one drawing.
    const start = play === "brief" ? afterPaint(this.window) : notBefore;
    const { session } = this.timeline;
    const done = this.timeline.dispatch(command, start);
    const isReplaced = command.type === "open" || command.type === "restart";
    const { open } = this.timeline.session;
    if (isReplaced && this.timeline.session !== session) this.reopen(open);
    if (command.type === "pick" && !isWrite) this.#showPick(command.pick);
    const follow = (): void => {
      if (fit) this.camera.fit(false);
      if (focus) this.show({ focus });
    };
    done.then(follow, () => {});
    return done;
  }

  /** Opens the views that were open in a saved session, if it says. */
  reopen(open?: OpenViews): void {
    if (open) this.show(uiFor(this, open));
  }

  opening(saved: string): Action & Showing {
    return { type: "open", saved, hasWayBack: this.options.controls.has("history"), fit: true };
  }

  /** Goes to the next stop, or to the one before. */
  step(onward: boolean): void {
    this.timeline.seek(this.timeline.neighbour(onward));
    this.#stepped = this.frame;
  }

  pick(pick: PickedCell | undefined): void {
    this.dispatch({ type: "pick", pick });
  }

  /** Lights these in every picture. */
  point(spots: readonly Spot[]): void {
    const scene = this.frame?.scene;
    if (!scene || JSON.stringify(spots) === JSON.stringify(this.#spots.get(scene) ?? [])) return;
    this.#spots.set(scene, spots);
    this.redraw();
  }

  receive(data: DataTransfer | null, target?: Target): boolean {
    const text = target && data?.getData("text/plain");
    const sources = text ? [text] : [...(data?.files ?? [])];
    const reader = sources.length ? this.tools.find((tool) => tool.receive) : undefined;
    reader?.receive?.({ sources, target });
    return !!reader;
  }

  show(ui: Ui): void {
    this.ui = { ...this.ui, ...("drawer" in ui && { feedback: "" }), ...ui };
    this.presentation = this.#present();
    this.timeline.setTelling(this.presentation.telling);
    this.redraw();
  }

  /** The selector of what should take the focus now that it is drawn. It is given only once. */
  takeFocusRequest(): string | undefined {
    const { focus } = this.ui;
    this.ui.focus = undefined;
    return focus;
  }

  /** Brings the tools and the slow parts up to date, and gives what is to be drawn.
   * `previous` is the frame that was drawn last. */
  update(frame: Frame, previous?: Frame): Setting {
    if (frame !== previous) this.#enter(frame);
    // A statement lies over the list of pivots, and another scan may not cite it.
    if (frame.scene !== previous?.scene) this.ui.cited = undefined;
    const { pick } = this.shown;
    if (pick !== this.#picked.pick) {
      this.#picked = { pick, frame };
      const spokenOf = spokenOfIn(this.lineup(frame));
      if (spokenOf.length) this.arrangement.bringForward(spokenOf);
    }
    for (const tool of this.tools) tool.update?.(frame);
    const { spots, found } = this.attended(frame);
    const lit = [...(this.#spots.get(frame.scene) ?? []), ...spots];
    const setting = settingOf(this, frame, this.camera.layout(frame), lit, found);
    // The LCS is of the same moment as the scores beside it, except that typing answers at once.
    const isOld = this.options.views.has("density") && !this.#isBrief && !this.staged;
    this.slow.update(frame, wantedFor(setting, this.#showsLcs, isOld));
    const { width } = this.arrangement.stage(frame).room;
    for (const tool of this.tools) tool.follow?.(frame, width);
    return setting;
  }

  moveTo(root: ShadowRoot): void {
    this.root = root;
    for (const tool of this.tools) tool.moveTo?.(root);
  }

  release(): void {
    for (const tool of this.tools) tool.release?.();
    this.arrangement.resize(UNMEASURED);
    this.timeline.release();
  }

  #present(): Presentation {
    const { options, size, ui } = this;
    return present(
      options,
      size,
      (ui.isPaper ?? options.details) ? "paper" : "strands",
      ui.hasMore,
    );
  }

  /** Whether a key's scan is playing, in its short version. */
  get #isBrief(): boolean {
    return this.timeline.player.pace === "brief";
  }

  get #showsLcs(): boolean {
    return this.options.views.has("lcs") && !this.withheld;
  }

  /** Brings a new pick into view, and tells the host of it. */
  #showPick(pick: PickedCell | undefined): void {
    const { frame, shown } = this;
    if (!frame || !pick || !shown.pick) return;
    this.camera.reveal(frame, shown.pick);
    const { inquiry } = this.lineup(frame);
    if (inquiry) this.emit("pick", pickDetail(frame, shown.pick, inquiry));
  }

  #enter(frame: Frame): void {
    if (!frame.finished) this.#watched.add(frame.scene);
    // A brief scan moves too fast to follow: a zoomed window would only flicker.
    if (this.#isBrief && frame.position) return;
    if (!this.#isBrief) this.arrangement.spokenOf = spokenOfAt(frame, this.presentation.telling);
    this.camera.follow(frame, frame === this.#stepped || !!this.timeline.player.pace);
  }

  /** Whether this widget has a part that shows a scan at this pace. If not, it skips to the
   * result. */
  #shows(pace: Pace): boolean {
    const { controls, views } = this.options;
    if (pace === "reading") return controls.has("playback") || views.has("sentence");
    return (views.has("density") || views.has("scan")) && !prefersStillness();
  }
}
