/** The report as a .docx file. It imports a large library, so callers load it on demand. */
import {
  Document,
  Footer,
  ImageRun,
  Packer,
  PageNumber,
  Paragraph,
  Table,
  TableBorders,
  TableCell,
  TableRow,
  TextRun,
  type IStylesOptions,
} from "docx";
import type { Report } from "../methods/common/analysis";
import { sum } from "../numerics/statistics";
import type { Palette } from "../pictures/paints";
import type { Picture } from "../pictures/pictures";
import { pngOf, type Rasteriser } from "../pictures/png";
import { SYMBOL } from "../pictures/svg";
import type { TextTable } from "../sheets/tableText";
import { asSentence, type Block } from "./blocks";
import { CELL_MARGIN, indentOf, PAGE, TABLE_POINTS, TEXT_WIDTH, widthsOf } from "./columns";
import { outlineOf } from "./outline";

interface Pen {
  palette: Palette;
  rasteriser: Rasteriser;
}

/** What Word itself keeps of a picture by default. It takes half the time of 300 dpi. */
const DOTS_PER_INCH = 220;
/** Half the gap between two figures, in twentieths of a point. */
const GUTTER = 140;
const RULE = { style: "single", size: 6, color: "000000" } as const;
const NO_RULE = { style: "none", size: 0, color: "auto" } as const;

/** Sizes of type are in half points. Word's own styles are used, so that a journal's template restyles the report. */
const STYLES: IStylesOptions = {
  default: {
    document: {
      run: { font: "Arial", size: 20, language: { value: "en-GB" } },
      paragraph: { spacing: { after: 120, line: 271, lineRule: "auto" } },
    },
    title: { run: { size: 36, bold: true }, paragraph: { spacing: { after: 60 } } },
    heading1: {
      run: { size: 26, bold: true },
      paragraph: { keepNext: true, outlineLevel: 0, spacing: { before: 320, after: 100 } },
    },
    heading2: {
      run: { size: 22, bold: true },
      paragraph: { keepNext: true, outlineLevel: 1, spacing: { before: 240, after: 80 } },
    },
  },
  paragraphStyles: [
    { id: "Normal", name: "Normal", quickFormat: true },
    { id: "Subtitle", name: "Subtitle", basedOn: "Normal", run: { color: "555555" } },
    { id: "Lead", name: "Lead", basedOn: "Normal", run: { size: 22, bold: true } },
    {
      id: "Caption",
      name: "caption",
      basedOn: "Normal",
      run: { size: 18 },
      paragraph: { keepLines: true, spacing: { before: 60, after: 200, line: 240, lineRule: "auto" } },
    },
    {
      id: "TableText",
      name: "Table Text",
      basedOn: "Normal",
      run: { size: 2 * TABLE_POINTS },
      paragraph: { spacing: { before: 20, after: 20, line: 240, lineRule: "auto" } },
    },
    {
      id: "Bibliography",
      name: "Bibliography",
      basedOn: "Normal",
      run: { size: 18 },
      paragraph: { indent: { left: 360, hanging: 360 }, spacing: { after: 60 } },
    },
  ],
};

const PARAGRAPHS = {
  title: { heading: "Title" },
  subtitle: { style: "Subtitle" },
  heading: { heading: "Heading1", keepNext: true },
  subheading: { heading: "Heading2", keepNext: true },
  lead: { style: "Lead" },
  paragraph: { style: "Normal" },
  bullet: { numbering: { reference: "bullets", level: 0 } },
  reference: { style: "Bibliography" },
} as const;

/** The library escapes markup, but passes on characters that XML cannot hold, and Word would refuse the file. */
function plain(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ");
}

function run(text: string, bold?: boolean, locale?: string): TextRun {
  return new TextRun({ text: plain(text), bold, ...(locale && { language: { value: locale } }) });
}

/** With three rules, as journals set tables. A short one is kept on one page. */
function tableOf(table: TextTable, locale?: string): Table {
  const widths = widthsOf(table);
  const isShort = table.rows.length <= 20;
  const rowOf = (cells: string[], row: number): TableRow =>
    new TableRow({
      ...(row === 0 && { tableHeader: true }),
      cantSplit: true,
      children: cells.map(
        (text, i) =>
          new TableCell({
            width: { size: widths[i], type: "dxa" },
            ...(row === 0 && { borders: { bottom: RULE }, verticalAlign: "bottom" }),
            children: [
              new Paragraph({
                style: "TableText",
                alignment: table.isWords[i] ? "left" : "right",
                ...(indentOf(table, i) > 0 && { indent: { left: indentOf(table, i) } }),
                keepNext: row < (isShort ? table.rows.length : 3) || undefined,
                children: [run(text, row === 0 || row - 1 === table.marked || undefined, locale)],
              }),
            ],
          }),
      ),
    });
  return new Table({
    layout: "fixed",
    width: { size: sum(widths), type: "dxa" },
    columnWidths: widths,
    margins: { left: CELL_MARGIN, right: CELL_MARGIN },
    borders: {
      top: RULE,
      bottom: RULE,
      left: NO_RULE,
      right: NO_RULE,
      insideHorizontal: NO_RULE,
      insideVertical: NO_RULE,
    },
    rows: [table.header, ...table.rows].map(rowOf),
  });
}

/** A figure's caption sets its symbols as the figure does. */
function withSubscripts(words: string): TextRun[] {
  return plain(words)
    .split(SYMBOL)
    .map((part, i) => new TextRun(i % 3 < 2 ? part : part === "inf" ? "∞" : { text: part, subScript: true }));
}

async function figureOf(
  picture: Picture,
  name: string,
  number: number,
  scale: number,
  { palette, rasteriser }: Pen,
): Promise<Paragraph[]> {
  const drawing = picture.draw(palette);
  const pixels = (points: number): number => (scale * points * 96) / 72;
  const image = new ImageRun({
    type: "png",
    data: await pngOf(drawing, rasteriser, DOTS_PER_INCH),
    transformation: { width: pixels(drawing.width), height: pixels(drawing.height) },
    altText: {
      id: String(number),
      name: `${name} ${number}`,
      title: plain(picture.title),
      description: plain(picture.caption),
    },
  });
  return [
    new Paragraph({
      alignment: "center",
      // In a table, Word would keep the whole row with what follows it.
      keepNext: scale === 1,
      spacing: { before: 160, after: 0, line: 240, lineRule: "auto" },
      children: [image],
    }),
    new Paragraph({
      style: "Caption",
      children: [run(`${name} ${number}. `, true), ...withSubscripts(picture.caption)],
    }),
  ];
}

async function figuresOf(
  { pictures, name, number: first }: Extract<Block, { kind: "figures" }>,
  pen: Pen,
): Promise<(Paragraph | Table)[]> {
  if (pictures.length === 1) return figureOf(pictures[0], name, first, 1, pen);
  const half = TEXT_WIDTH / 2;
  const cells: TableCell[] = [];
  for (const [i, picture] of pictures.entries())
    cells.push(
      new TableCell({
        width: { size: half, type: "dxa" },
        margins: { left: i * GUTTER, right: (1 - i) * GUTTER },
        children: await figureOf(picture, name, first + i, 1 - GUTTER / half, pen),
      }),
    );
  return [
    new Table({
      layout: "fixed",
      width: { size: TEXT_WIDTH, type: "dxa" },
      columnWidths: [half, half],
      borders: TableBorders.NONE,
      rows: [new TableRow({ cantSplit: true, children: cells })],
    }),
  ];
}

async function bodyOf(blocks: Block[], pen: Pen): Promise<(Paragraph | Table)[]> {
  const body: (Paragraph | Table)[] = [];
  for (const [i, block] of blocks.entries()) {
    const isAfterTable = blocks[i - 1]?.kind === "table";
    if (block.kind === "table") {
      const caption = [asSentence(block.table.title), block.table.note].filter(Boolean).join(" ");
      const children = [run(`${block.name} ${block.number}. `, true), run(caption, undefined, block.locale)];
      body.push(
        new Paragraph({ style: "Caption", keepNext: true, spacing: { before: 240, after: 60 }, children }),
        tableOf(block.table, block.locale),
      );
    } else if (block.kind === "figures") {
      // Word joins two tables that touch.
      if (body.at(-1) instanceof Table) body.push(new Paragraph({ style: "TableText" }));
      body.push(...(await figuresOf(block, pen)));
    } else {
      body.push(
        new Paragraph({
          ...PARAGRAPHS[block.kind],
          ...(block.kind === "paragraph" && isAfterTable && { spacing: { before: 200 } }),
          ...(block.kind === "paragraph" &&
            blocks[i + 1] &&
            !("text" in blocks[i + 1]) && { keepNext: true }),
          ...(block.kind === "title" && i > 0 && { pageBreakBefore: true }),
          children: [run(block.text, undefined, block.locale)],
        }),
      );
    }
  }
  return body;
}

export async function writeDocx(
  title: string,
  report: Report,
  palette: Palette,
  rasteriser: Rasteriser,
  hasAppendix = false,
): Promise<Uint8Array> {
  const { width, height, margin } = PAGE;
  const pageNumber = new Paragraph({
    alignment: "center",
    children: [new TextRun({ children: [PageNumber.CURRENT], size: 18 })],
  });
  const bullet = {
    level: 0,
    format: "bullet",
    text: "•",
    style: { paragraph: { indent: { left: 280, hanging: 280 } } },
  } as const;
  const file = new Document({
    title: plain(title),
    creator: "Catchbook",
    lastModifiedBy: "Catchbook",
    styles: STYLES,
    numbering: { config: [{ reference: "bullets", levels: [bullet] }] },
    sections: [
      {
        properties: {
          page: {
            size: { width, height },
            margin: { top: margin, bottom: margin, left: margin, right: margin },
          },
        },
        footers: { default: new Footer({ children: [pageNumber] }) },
        children: await bodyOf(outlineOf(title, report, hasAppendix), { palette, rasteriser }),
      },
    ],
  });
  return new Uint8Array(await Packer.toArrayBuffer(file));
}
