/** For an index that is known to be in range. */
export const at = <T>(list: ArrayLike<T>, index: number): T => list[index] as T;

/** How many of the numbers from 0 below `count` pass a test that, once failed, stays failed. */
export function countPassing(count: number, passes: (index: number) => boolean): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** How many items two lists share at their starts, and how many more at their ends. */
export function sharedEnds<T>(x: ArrayLike<T>, y: ArrayLike<T>): [head: number, tail: number] {
  const shorter = Math.min(x.length, y.length);
  let [head, tail] = [0, 0];
  while (head < shorter && x[head] === y[head]) head++;
  while (head + tail < shorter && x[x.length - 1 - tail] === y[y.length - 1 - tail]) tail++;
  return [head, tail];
}
