const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Makes text safe inside an element or a double-quoted attribute, of HTML or SVG. */
export const escapeMarkup = (text: string): string =>
  text.replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character);

export const unescapeMarkup = (markup: string): string =>
  markup.replace(
    /&\w+;/g,
    (entity) => Object.keys(ENTITIES).find((own) => ENTITIES[own] === entity) ?? entity,
  );
