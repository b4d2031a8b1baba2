// A button that copies text.

import { html } from "lit-html";
import type { Markup } from "../../core/screen/parts/controls.js";
import type { Host } from "../../core/screen/tool.js";

async function copy(host: Host, button: HTMLElement, label: string, text: string): Promise<void> {
  const { navigator, document } = host.window;
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    // A sandbox or plain http has no clipboard API, but still lets a click copy a selection.
    const field = Object.assign(document.createElement("textarea"), { value: text });
    button.after(field);
    field.select();
    const isCopied = document.execCommand("copy");
    field.remove();
    button.focus();
    if (!isCopied) return host.timeline.report("The browser would not let this page copy.");
  }
  host.show({ copied: label });
}

/** A button that copies some text. It is off until there is a `text`. */
export function copyButton(
  host: Host,
  label: string,
  caption: string,
  text?: () => string,
): Markup {
  const press = ({ currentTarget }: Event): unknown =>
    text && copy(host, currentTarget as HTMLElement, label, text());
  return html`<button
    aria-label=${label}
    aria-disabled=${!text}
    @click=${press}
    @blur=${() => host.show({ copied: undefined })}
  >${host.ui.copied === label ? "Copied" : caption}</button
  ><span class="spoken" aria-live="polite">${host.ui.copied === label ? "Copied" : ""}</span>`;
}
