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
