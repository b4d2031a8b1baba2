// Drawing a widget at the moment that its page is printed.
//
// If a script called `print()`, the page is paused: no promise's callback runs before the pages are
// laid out, so all must be done at once.

import { withoutPauses } from "../engine/work.js";

interface Policy {
  name: string;
  createHTML(markup: string): unknown;
}
declare const TrustedTypePolicy: { prototype: Policy } | undefined;

/** Runs `draw` with a fallback for lit-html's Trusted Types policy. lit-html passes each new template
 * through that policy, which changes nothing, but Chrome does not run a policy in a paused page. So if
 * the policy throws, the markup is used as it is. A page that requires Trusted Types still refuses
 * that. */
function withPlainTemplates(draw: () => void): void {
  if (typeof TrustedTypePolicy === "undefined") {
    draw();
    return;
  }
  const { prototype } = TrustedTypePolicy;
  const { createHTML } = prototype;
  prototype.createHTML = function (markup) {
    try {
      return createHTML.call(this, markup);
    } catch (error) {
      if (this.name === "lit-html") return markup;
      throw error;
    }
  };
  try {
    draw();
  } finally {
    prototype.createHTML = createHTML;
  }
}

export const drawForPrint = (draw: () => void): void =>
  withoutPauses(() => withPlainTemplates(draw));
