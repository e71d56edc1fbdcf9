/**
 * base^exponent, to about 1e-9 of itself. For a base near 1 it takes the log from the series of atanh and
 * the exponential from a Padé approximant, which together are several times quicker than `**`.
 */
export function quickPower(base: number, exponent: number): number {
  const u = (base - 1) / (base + 1);
  const uu = u * u;
  const y = 2 * exponent * u * (1 + uu * (1 / 3 + uu * (1 / 5 + uu * (1 / 7 + uu / 9))));
  const yy = y * y;
  if (!(uu < 0.02 && yy < 0.45)) return Math.exp(exponent * Math.log(base));
  const even = 1680 + yy * (180 + yy);
  const odd = y * (840 + 20 * yy);
  return (even + odd) / (even - odd);
}
