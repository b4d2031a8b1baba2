// Share: a link, a snippet, an iframe, a web page or a file.

import { html, nothing } from "lit-html";
import { until } from "lit-html/directives/until.js";
import { memo } from "../../core/engine/memo.js";
import { openViewsOf } from "../../core/screen/open-views.js";
import { button, type Markup, toggle, when } from "../../core/screen/parts/controls.js";
import type { Host, Tool } from "../../core/screen/tool.js";
import type { Frame } from "../../core/timeline/frame.js";
import { toJson } from "../../core/timeline/saved.js";
import type { Session } from "../../core/timeline/session.js";
import { copyButton } from "../common/copy.js";
import { download } from "../common/download.js";
import { TOOLS } from "../common/hooks.js";
import { toCode } from "./link.js";
import { isLocal, isSelfContained, ownAddress, ownText } from "./script.js";
import { sharedPart } from "./shared.js";
import { iframe, snippet, webPage } from "./snippet.js";
import styles from "./styles.css?inline";

/** The most characters in a link, as mail and chat programs cut longer ones. */
const LONGEST_LINK = 8000;
/** Characters of saved state past which neither a link nor a snippet is tried. */
const LONGEST_EMBEDDED = 100_000;

const SCRIPT = "all-scores.js";
const REWRITTEN =
  "A web page cannot be saved here, as this site’s build has rewritten the script. Save a file.";

const LEFT_OUT =
  "Left out are the zoom, an enlarged picture, the speed, an exercise’s marks, and a place or width chosen in Uses.";

interface Packed {
  session: Session;
  code?: string;
}

async function pack(source: Session, withHistory: boolean): Promise<Packed> {
  const session = sharedPart(source, withHistory);
  return {
    session,
    code: toJson(session).length <= LONGEST_EMBEDDED ? await toCode(session) : undefined,
  };
}

function linkWarning(site: string | undefined, fits: boolean): string {
  if (!site) return "A link needs a site to open on, and this page has named none.";
  if (!fits) return "This is too large for a link. Save it as a file.";
  return "The link and the iframe work only on this computer. For others, save a web page.";
}

export class Share implements Tool {
  static readonly id = "share";
  static readonly styles: string = styles;
  readonly button = { label: "Share" } as const;
  /** It is asked for anew each time, as the history may have gained a secret since. */
  #withHistory = false;
  #packing?: Promise<Packed>;

  constructor(private readonly host: Host) {}

  update(frame: Frame): void {
    if (this.host.ui.drawer !== this) {
      this.#withHistory = false;
      return;
    }
    const { timeline, presentation, tools } = this.host;
    const { session } = timeline;
    // The receiver may have the paper's view open, so it is named even if it is closed here.
    const open = { ...openViewsOf(this.host), details: presentation.telling === "paper" };
    const seen = (): Session =>
      tools.reduce<Session>((now, tool) => tool.shared?.(now, frame) ?? now, { ...session, open });
    this.#packing = memo(session, JSON.stringify([open, this.#withHistory]), () =>
      pack(seen(), this.#withHistory),
    );
  }

  drawer(): Markup {
    return html`${until(this.#packing?.then((packed) => this.#offers(packed)))}`;
  }

  #offers({ session, code }: Packed): Markup {
    const { options } = this.host;
    const { site } = options;
    const isLinkable = site && code && code.length <= LONGEST_LINK;
    const address = (page: string): string => new URL(page, site).href;
    const published = site ? address(SCRIPT) : ownAddress;
    const script = published && !isLocal(published) ? published : SCRIPT;
    const save = (label: string, name: string, type: string, text: () => string): Markup =>
      button(label, () =>
        this.host.show({ feedback: download(name, new Blob([text()], { type })) }),
      );
    const framed = (): string => iframe(`${address("embed.html")}#${code}`);
    const page = (): string => webPage(session, ownText());
    const copies = [
      save("Save as a web page", "all-scores.html", "text/html", page),
      save(`Download ${SCRIPT}`, SCRIPT, "text/javascript", ownText),
    ];
    const flipHistory = (): void => {
      this.#withHistory = !this.#withHistory;
      this.host.redraw();
    };
    return html`
      ${when(!isLinkable || isLocal(site), () => html`<p>${linkWarning(site, !!isLinkable)}</p>`)}
      ${when(isLinkable, () => this.#copyable("Link", `${site}#${code}`))}
      ${code ? this.#copyable("Embed code", snippet(session, options, code, script)) : nothing}
      ${when(isLinkable, () => this.#copyable("Iframe", framed()))}
      <div class="row">
        ${isSelfContained ? copies : html`<small>${REWRITTEN}</small>`}
        ${save("Save as a file", "all-scores.json", "application/json", () => toJson(session))}
        ${toggle("With the history", this.#withHistory, flipHistory)}
        <small>
          ${script === SCRIPT ? `The embed code needs ${SCRIPT} beside its page.` : ""}
          The history holds earlier strings and the names of opened files. ${LEFT_OUT}
        </small>
      </div>
    `;
  }

  #copyable(label: string, value: string): Markup {
    return html`
      <div class="copyable">
        <label>
          <span>${label}</span>
          <textarea
            readonly
            rows="1"
            .value=${value}
          ></textarea>
        </label>
        ${copyButton(this.host, `Copy ${label.toLowerCase()}`, "Copy", () => value)}
      </div>
    `;
  }
}

TOOLS.push(Share);
