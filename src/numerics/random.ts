import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plusFromState } from "pure-rand/generator/xoroshiro128plus";

/** Spreads the bits of a 32-bit number, so that neighbouring seeds give unrelated states. */
function scramble(bits: number): number {
  let x = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
  return x ^ (x >>> 16);
}

/** Seeded random numbers. Each unit of a job takes its own stream, so the order of work changes nothing. */
export class Random {
  private readonly generator: ReturnType<typeof xoroshiro128plusFromState>;

  constructor(seed: number, stream = 0) {
    const word = (i: number): number =>
      scramble(scramble(seed + Math.imul(i, 0x9e3779b9)) + scramble(stream + i));
    this.generator = xoroshiro128plusFromState([word(1), word(2), word(3), word(4) | 1]);
  }

  /** From 0 up to, but not including, 1. */
  uniform(): number {
    return uniformFloat64(this.generator);
  }

  /** A whole number from 0 to count − 1. */
  index(count: number): number {
    return Math.floor(this.uniform() * count);
  }

  /** Standard normal (Box & Muller 1958). */
  normal(): number {
    return Math.sqrt(-2 * Math.log(1 - this.uniform())) * Math.cos(2 * Math.PI * this.uniform());
  }
}
