/** Times of year, on a circle on which 0 and 1 are the same point. */

/** The time of year, from 0 up to 1. */
export function timeOfYear(time: number): number {
  const share = time - Math.floor(time);
  return share < 1 ? share : 0;
}

/** The shortest way round from `centre` to `time`, from −0.5 up to 0.5. */
export function offsetFrom(centre: number, time: number): number {
  return timeOfYear(time - centre + 0.5) - 0.5;
}
