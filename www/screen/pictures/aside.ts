// Whether an open tool stands beside the pictures or below them.

import type { Scene } from "../../timeline/scene.js";
import { layOut } from "../../views/layout.js";
import { clamp } from "../../views/numbers.js";
import { FIT, matrixOf, type PanelName, type Room, SHOWS } from "../../views/panel.js";

/** The least width of a tool, in pixels. With less, its sentences would be a column of words. */
const NARROWEST = 290;
const WIDEST = 360;
const SHARE_OF_WIDTH = 0.27;
/** Pixels that the pictures need to be worth standing beside. */
const LEAST_FOR_PICTURES = 560;
/** The share of its size that the scanned matrix must keep. */
const KEPT_SIZE = 0.8;

export const toolWidth = (room: Room): number =>
  Math.round(clamp(room.width * SHARE_OF_WIDTH, NARROWEST, WIDEST));

/** Pixels for a tool beside the panels that are `kept` of `all`, or 0 if it would squeeze them. */
export function widthBeside(scene: Scene, all: PanelName[], kept: PanelName[], room: Room): number {
  const taken = toolWidth(room);
  if (!kept.length || room.width - taken < LEAST_FOR_PICTURES) return 0;
  const sizeIn = (names: PanelName[], width: number) => {
    const { panels } = layOut(scene, names, { ...room, width }, FIT);
    const main = panels.find(({ name }) => name === matrixOf(scene, "change")) ?? panels[0];
    const lines = Math.max(...panels.map(({ row }) => row));
    return { x: main?.x.scale ?? 0, y: main?.y.scale ?? 0, lines };
  };
  const [alone, beside] = [sizeIn(all, room.width), sizeIn(kept, room.width - taken)];
  const losesDigits = alone.x >= SHOWS.numbers && beside.x < SHOWS.numbers;
  const shrinks = beside.x < KEPT_SIZE * alone.x || beside.y < KEPT_SIZE * alone.y;
  return losesDigits || shrinks || beside.lines > alone.lines ? 0 : taken;
}
