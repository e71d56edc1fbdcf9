import type { Drawing } from "./pictures";

const SIGNATURE = Uint8Array.of(137, 80, 78, 71, 13, 10, 26, 10);

/** The two slow steps of making a PNG, which Node and the browser each do in their own way. */
export interface Rasteriser {
  /** Draws SVG on so many pixels, and gives their red, green, blue and alpha. */
  pixels(svg: string, width: number, height: number): Promise<Uint8Array | Uint8ClampedArray>;
  /** Compresses in zlib's format. */
  deflate(bytes: Uint8Array<ArrayBuffer>): Promise<Uint8Array>;
}

function joined(...parts: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((total, part) => total + part.length, 0));
  parts.reduce((offset, part) => (whole.set(part, offset), offset + part.length), 0);
  return whole;
}

function bigEndian(...values: number[]): Uint8Array {
  return Uint8Array.from(values.flatMap((value) => [value >>> 24, value >>> 16, value >>> 8, value]));
}

function crc32(bytes: Uint8Array): number {
  let crc = ~0;
  for (let i = 0; i < bytes.length; i++) {
    crc ^= bytes[i];
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (0xedb88320 & -(crc & 1));
  }
  return ~crc;
}

function chunk(name: string, ...data: Uint8Array[]): Uint8Array {
  const body = joined(new TextEncoder().encode(name), ...data);
  return joined(bigEndian(body.length - 4), body, bigEndian(crc32(body)));
}

/** Rows of red, green and blue, each after a 0, which says that it is not filtered. */
function scanlines(
  pixels: Uint8Array | Uint8ClampedArray,
  width: number,
  height: number,
): Uint8Array<ArrayBuffer> {
  const lines = new Uint8Array(height * (3 * width + 1));
  for (let row = 0, from = 0, to = 1; row < height; row++, to++)
    for (let column = 0; column < width; column++, from += 4) {
      lines[to++] = pixels[from];
      lines[to++] = pixels[from + 1];
      lines[to++] = pixels[from + 2];
    }
  return lines;
}

/** A PNG as journals ask for it: with its resolution and no transparency. A canvas's own PNG has neither. */
export async function pngOf(
  drawing: Pick<Drawing, "svg" | "width" | "height">,
  rasteriser: Rasteriser,
  dotsPerInch = 300,
): Promise<Uint8Array> {
  const [width, height] = [drawing.width, drawing.height].map((points) =>
    Math.round((points * dotsPerInch) / 72),
  );
  const sized = drawing.svg.replace(
    /width="\d+pt" height="\d+pt"/,
    `width="${width}" height="${height}" preserveAspectRatio="none"`,
  );
  const lines = scanlines(await rasteriser.pixels(sized, width, height), width, height);
  const dotsPerMetre = Math.round(dotsPerInch / 0.0254);
  return joined(
    SIGNATURE,
    chunk("IHDR", bigEndian(width, height), Uint8Array.of(8, 2, 0, 0, 0)),
    chunk("pHYs", bigEndian(dotsPerMetre, dotsPerMetre), Uint8Array.of(1)),
    chunk("IDAT", await rasteriser.deflate(lines)),
    chunk("IEND"),
  );
}
