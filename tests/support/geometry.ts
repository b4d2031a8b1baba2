// The rules that every layout keeps, as checks of what the browser has laid out.

/** What sticks out, is cut, or lies over something else. It is evaluated in the page. */
export async function faultsOf(element) {
  await element.ready;
  // A new size is followed within a few frames.
  for (let frames = 0; frames < 3; frames++) await new Promise(requestAnimationFrame);
  const all = (selector) =>
    [...element.shadowRoot.querySelectorAll(selector)].filter(
      (part) =>
        part.checkVisibility({ visibilityProperty: true }) &&
        part.getBoundingClientRect().width > 1,
    );
  const faults = [];
  const nameOf = (part) =>
    `${part.localName}.${part.getAttribute("class")} “${part.textContent.trim().slice(0, 30)}”`;
  const isWithin = (part, around, edges, slack = 1.5) => {
    const [inner, outer] = [part, around].map((own) => own.getBoundingClientRect());
    const excess = {
      left: outer.left - inner.left,
      right: inner.right - outer.right,
      top: outer.top - inner.top,
      bottom: inner.bottom - outer.bottom,
    };
    for (const edge of edges.filter((own) => excess[own] > slack))
      faults.push(
        `${nameOf(part)} is ${Math.round(excess[edge])} px past the ${edge} of ${around.getAttribute("class")}`,
      );
  };
  const [widget] = all(".widget");
  const [sides, ends] = [
    ["left", "right"],
    ["top", "bottom"],
  ];
  for (const part of all(
    "button:not(.chips *), select, input, figure, .words p, .scan, .cost, .code li, .aside, .counts",
  ))
    isWithin(part, widget, sides);
  // A picture's margins hold its labels, and its window clips all else.
  for (const label of all(".picture > g text, :is(.cost, .scan) text"))
    isWithin(label, label.closest("figure") ?? label.closest(".picture"), sides, 3);
  for (const text of all(".words > div")) isWithin(text, text.parentElement, ends, 4);
  for (const figure of all("figure"))
    isWithin(figure, figure.closest(".stage"), [...sides, ...ends], 3);
  const parts = all("figure, .aside, .words, .key, .list-box, .cost-box, .code, .strings");
  for (const [k, one] of parts.entries())
    for (const other of parts.slice(0, k)) {
      const [p, q] = [one, other].map((own) => own.getBoundingClientRect());
      const overlap = Math.min(
        p.right - q.left,
        q.right - p.left,
        p.bottom - q.top,
        q.bottom - p.top,
      );
      if (overlap > 3) faults.push(`${nameOf(one)} lies over ${nameOf(other)}`);
    }
  if (
    all(".plot .carried").length &&
    all(".scan svg").length &&
    !all(".scan .carried").length &&
    /in hand/.test(all(".sentence")[0]?.textContent) &&
    !/down there|Leave|edge/.test(all(".sentence")[0].textContent)
  )
    faults.push("the list leaves out the pivot in hand");
  const [check] = all(":is([data-form=page], [data-form=low]) .practice .primary");
  if (check && !all(".aside.beside").length && all(".plot.overlaid").length)
    faults.push("the exercise is below the pictures");
  return faults;
}

/** Whether the answer to a tap on a picture is in sight, and clear of that picture. */
export async function answerFaults(plot) {
  const element = plot.getRootNode().host;
  await element?.ready;
  const answer = element?.shadowRoot.querySelector(".reading:not(.hint)");
  if (!answer) return [];
  const [p, q] = [answer, plot].map((own) => own.getBoundingClientRect());
  const covers = p.left < q.right && q.left < p.right && p.top < q.bottom - 1 && q.top < p.bottom;
  const isHidden = p.width < 2;
  return [
    ...(covers ? ["the answer covers its picture"] : []),
    ...(isHidden ? ["the answer is out of sight"] : []),
  ];
}
