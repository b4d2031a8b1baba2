// The colours of the page around a widget, for theme="page".

export interface Surroundings {
  theme: "light" | "dark";
  /** The page's own background, unless its text would not be legible on that. */
  paper?: string;
}

let context: CanvasRenderingContext2D | null | undefined;

/** How light or dark a colour is. A canvas reads it, as it may be in any colour space. */
function shadeOf(colour: string): { isLight: boolean; isOpaque: boolean } {
  context ??= document.createElement("canvas").getContext("2d", { willReadFrequently: true });
  if (!context) return { isLight: false, isOpaque: false };
  context.clearRect(0, 0, 1, 1);
  context.fillStyle = colour;
  context.fillRect(0, 0, 1, 1);
  const [red = 0, green = 0, blue = 0, alpha] = context.getImageData(0, 0, 1, 1).data;
  return { isLight: 0.3 * red + 0.59 * green + 0.11 * blue > 128, isOpaque: alpha === 255 };
}

/** An element and all that contain it, across shadow roots. */
export function lineageOf(element: Element): Element[] {
  const parent = element.parentElement ?? (element.getRootNode() as ShadowRoot).host;
  return parent ? [element, ...lineageOf(parent)] : [element];
}

/** The theme of the page around a widget. It is told by the text's colour, which is inherited
 * however a site switches its theme. */
export function surroundingsOf(element: Element): Surroundings {
  const isDark = shadeOf(getComputedStyle(element).color).isLight;
  const theme = isDark ? "dark" : "light";
  for (const outer of lineageOf(element)) {
    const paper = getComputedStyle(outer).backgroundColor;
    const { isLight, isOpaque } = shadeOf(paper);
    if (isOpaque) return isLight === isDark ? { theme } : { theme, paper };
  }
  return { theme };
}
