const TOLERANCE = 1e-12;

/**
 * Where f crosses zero between two points at which its signs differ. False position, with the
 * Illinois rule of halving the stale end so that both ends close in.
 */
export function findRoot(f: (x: number) => number, low: number, high: number): number {
  let [a, b, fa, fb] = [low, high, f(low), f(high)];
  if (fa === 0) return a;
  for (let step = 0; step < 200 && fb !== 0 && Math.abs(b - a) > TOLERANCE * Math.abs(b); step++) {
    const secant = b - (fb * (b - a)) / (fb - fa);
    const inside = (secant - a) * (secant - b) < 0;
    const x = inside && step % 4 !== 3 ? secant : (a + b) / 2;
    const fx = f(x);
    if (fx > 0 !== fb > 0) [a, fa] = [b, fb];
    else fa /= 2;
    [b, fb] = [x, fx];
  }
  return b;
}

/** Where f is highest between low and high: the best of a coarse scan, refined by golden sections. */
export function findMaximum(f: (x: number) => number, low: number, high: number, scanSteps = 40): number {
  const width = (high - low) / scanSteps;
  let [best, highest] = [low, -Infinity];
  for (let i = 0; i <= scanSteps; i++) {
    const value = f(low + i * width);
    if (value > highest) [best, highest] = [low + i * width, value];
  }
  const golden = (Math.sqrt(5) - 1) / 2;
  let [a, b] = [Math.max(low, best - width), Math.min(high, best + width)];
  let [c, d] = [b - golden * (b - a), a + golden * (b - a)];
  let [fc, fd] = [f(c), f(d)];
  while (b - a > 1e-9 * (high - low)) {
    if (fc > fd) {
      [b, d, fd] = [d, c, fc];
      c = b - golden * (b - a);
      fc = f(c);
    } else {
      [a, c, fc] = [c, d, fd];
      d = a + golden * (b - a);
      fd = f(d);
    }
  }
  return (a + b) / 2;
}
