// Drawn straight to a canvas: loading the SVG as an image would fail under a strict CSP.

import {
  FONT,
  onBaselines,
  PALETTE,
  paintOf,
  pathData,
  type Shape,
  SQUARE,
} from "../../core/views/shapes.js";
import type { Sheet } from "./sheet.js";

/** Dots of the image for each pixel of the figure, which makes about 290 dots an inch. */
const RESOLUTION = 3;

function draw(context: CanvasRenderingContext2D, shape: Shape): void {
  const { stroke, width = 1, dash = [], fill, tint = 1, italic, bold } = paintOf(shape);
  context.fillStyle = PALETTE[fill ?? stroke ?? "ink"][0];
  context.strokeStyle = PALETTE[stroke ?? "ink"][0];
  context.globalAlpha = tint;
  context.lineWidth = width;
  context.setLineDash(dash);
  if (shape.kind === "text") {
    const font = (scale: number): string =>
      `${italic ? "italic" : ""} ${bold ? 600 : 400} ${scale * shape.size}px ${FONT}`;
    context.textAlign = shape.anchor === "middle" ? "center" : shape.anchor;
    for (const [x, y, text, widest] of onBaselines(shape)) {
      context.save();
      context.translate(x, y);
      context.rotate(shape.isUpright ? -Math.PI / 2 : 0);
      // Only titles have a density's square, and they start at their anchor.
      for (const part of shape.anchor === "start"
        ? text.split(new RegExp(`(${SQUARE.sign})`))
        : [text]) {
        const isRaised = part === SQUARE.sign && text !== part;
        context.font = font(isRaised ? SQUARE.size : 1);
        context.fillText(part, 0, isRaised ? -SQUARE.rise * shape.size : 0, widest);
        context.translate(context.measureText(part).width, 0);
      }
      context.restore();
    }
    return;
  }
  const path = new Path2D(pathData(shape));
  if (fill) context.fill(path);
  context.globalAlpha = 1;
  if (stroke) context.stroke(path);
}

export async function toPng({ width, height, layers }: Sheet): Promise<Blob> {
  const canvas = document.createElement("canvas");
  [canvas.width, canvas.height] = [width * RESOLUTION, height * RESOLUTION];
  const context = canvas.getContext("2d");
  if (context) {
    context.scale(RESOLUTION, RESOLUTION);
    context.lineJoin = "round";
    context.fillStyle = "white";
    context.fillRect(0, 0, width, height);
    for (const { x, y, clip, shapes } of layers) {
      context.save();
      context.translate(x, y);
      context.beginPath();
      context.rect(...(clip ?? [-x, -y, width, height]));
      context.clip();
      for (const shape of shapes) draw(context, shape);
      context.restore();
    }
  }
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new Error("The browser could not make a PNG this large. Export SVG instead.");
  return blob;
}
