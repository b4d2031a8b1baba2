// Small arithmetic that the views share.

export const clamp = (value: number, low: number, high: number): number =>
  Math.max(low, Math.min(value, high));

export function range(first: number, last: number): number[] {
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, offset) => first + offset);
}

export const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
