/** From class labels as written to even classes with no gaps. */

import { InputError } from "../input";
import { median } from "../numerics/statistics";
import { counted, rounded } from "../wording";
import { evenClasses, exact, extent } from "./bin";
import { someOf, type Context } from "./context";
import type { LengthFrequency } from "./data";
import { requireWithin } from "./limits";
import { Question } from "./question";
import type { Located } from "./sheet";
import { writtenClass, type WrittenClass } from "./writtenClass";
import { isYear, writtenDate } from "./writtenDate";

/** A class label, with all the animals counted under it. */
export interface Label extends Located {
  total: number;
}

type Parsed = Label & { written: WrittenClass };

export interface Classes extends Pick<LengthFrequency, "classes" | "width" | "plusGroup" | "labels"> {
  /** The class of each label. */
  positions: number[];
}

/** The share of a width by which a label may miss its place, for widths such as 2.95 typed to one decimal. */
const ROUNDING = 0.035;

function fault({ place, cell }: Located, fix: string): InputError {
  return new InputError({ argument: place(), value: cell ?? "", fix });
}

/** The ranges that Excel could have turned into this date: 10-12 becomes 12 October or 10 December. */
function rangesBehind(label: Label): WrittenClass[] {
  const date = (!isYear(label.cell) && writtenDate(label.cell)) || {};
  const { year, pair = [date.month, date.day] } = date;
  const [month, day] = pair;
  const pairs = [
    [month, day],
    [day, month],
    [month === 1 ? day : month, (day ?? 1) === 1 || month === 1 ? year && year % 100 : undefined],
  ];
  return pairs.flatMap(([value, end]) =>
    value && end && end > value ? [{ form: "range" as const, value, end }] : [],
  );
}

const spanOf = (written: WrittenClass): number =>
  written.form === "range" ? exact(written.end - written.value) : 0;

function parseAll(labels: Label[], context: Context): Parsed[] {
  const written = labels.map(({ cell }) => writtenClass(cell));
  const spans = written.flatMap((one) => (one?.form === "range" ? spanOf(one) : []));
  const behind = labels.map(rangesBehind);
  const areAllDates = labels.length > 1 && behind.every((ranges) => ranges.length > 0);
  const span = spans.length ? median(spans) : areAllDates ? spanOf(behind[0][0]) : undefined;
  const restored: string[] = [];
  const parsed = labels.map((label, i) => {
    const range = behind[i].find((one) => spanOf(one) === span);
    if (range) restored.push(`${range.value}-${range.value + spanOf(range)} (${label.place()})`);
    const one = range ?? written[i];
    if (!one)
      throw fault(
        label,
        "Enter a length such as 12.5, a range such as 10-12, or an open last class such as 150+.",
      );
    return { ...label, written: one };
  });
  if (restored.length)
    context.warnings.push(
      `Excel had turned some ranges into dates. They were read as ${someOf(restored)}. Format those cells as text and retype them.`,
    );
  return parsed;
}

/** The first of the values that occur most often. */
function commonest(values: number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].reduce((best, other) => (other[1] > best[1] ? other : best))[0];
}

interface Spacing {
  width: number;
  /** The lowest closed label's value, and how far below it that class starts. */
  first: number;
  offset: number;
}

/** 60-65, 65-70 touch. 61-65, 66-70 are of rounded lengths, so each reaches half a step further both ways. */
function spacingOfRanges(closed: Parsed[]): Spacing {
  const spans = closed.map(({ written }) => spanOf(written));
  const span = commonest(spans);
  const odd = closed.find(
    ({ written }) => Math.abs(spanOf(written) - span) > ROUNDING * span || written.form !== "range",
  );
  if (odd)
    throw fault(
      odd,
      span
        ? `The other ranges span ${span}, so the classes are uneven. Give them all one width; the last may be open, as in 150+.`
        : "The other classes are single numbers. Label them all alike.",
    );
  const starts = [...new Set(closed.map(({ written }) => written.value))].sort((a, b) => a - b);
  const [gap] = extent(starts.slice(1).map((start, i) => exact(start - starts[i]) - span));
  const isStep = [1, 0.5, 0.1, 0.01, 0.001].some((step) => Math.abs(gap - step) < 1e-9);
  const recorded = isStep ? exact(Math.round(gap * 1000) / 1000) : 0;
  return { width: exact(span + recorded), first: starts[0], offset: recorded / 2 };
}

function uneven(label: Parsed, steps: string): InputError {
  return fault(
    label,
    `The classes are uneven: ${steps}. Correct the label, or regroup the counts to one class width.`,
  );
}

/** Steps of several widths between well-filled classes are wider classes, not empty rows left out. */
function refuseWiderClasses(distinct: Parsed[], multiples: number[], width: number): void {
  const [, peak] = extent(distinct.map(({ total }) => total));
  const isRun = (start: number, length: number, least: number): boolean =>
    start + length <= multiples.length &&
    multiples
      .slice(start, start + length)
      .every((multiple) => multiple > 1 && multiple === multiples[start]) &&
    distinct.slice(start, start + length + 1).every(({ total }) => total >= least);
  const narrow = multiples.filter((multiple) => multiple === 1).length;
  const doubled = multiples.filter((multiple) => multiple === 2).length;
  const hint = `if the classes between are just empty, set the option width to ${width}`;
  if (narrow <= 2 && doubled >= 3 * narrow)
    throw uneven(
      distinct[multiples.indexOf(1) + 1],
      `it is ${width} from the one before, where most are ${exact(2 * width)} apart (${hint})`,
    );
  const unlikely = multiples.flatMap((_, i) => (isRun(i, 1, Math.max(3, peak / 20)) ? i : []));
  const start =
    unlikely.length >= Math.max(2, 0.4 * multiples.length)
      ? unlikely[0]
      : multiples.findIndex(
          (_, i) =>
            isRun(i, 2, Math.max(5, peak / 4)) || isRun(i, 3, Math.max(3, peak / 100)) || isRun(i, 5, 0),
        );
  if (start >= 0)
    throw uneven(
      distinct[start + 1],
      `here they are ${exact(multiples[start] * width)} apart and elsewhere ${width} (${hint})`,
    );
}

function widthOfSingles(closed: Parsed[], context: Context): number {
  const byValue = new Map<number, Parsed>();
  for (const label of closed) {
    const value = Number(label.written.value.toPrecision(7));
    byValue.set(value, { ...label, total: label.total + (byValue.get(value)?.total ?? 0) });
  }
  const values = [...byValue.keys()].sort((a, b) => a - b);
  const distinct = values.map((value) => byValue.get(value) as Parsed);
  const given = context.options.width;
  if (values.length === 1) {
    if (given === undefined)
      throw fault(
        distinct[0],
        "One class does not tell the class width. Give more classes, or the option width.",
      );
    return given;
  }
  const steps = values.slice(1).map((value, i) => Number((value - values[i]).toPrecision(7)));
  const [least] = extent(steps);
  const misfit = (width: number): number =>
    steps.findIndex(
      (step) =>
        Math.round(step / width) < 1 || Math.abs(step / width - Math.round(step / width)) > 2 * ROUNDING,
    );
  const base = median(steps.filter((step) => step <= least * (1 + 2 * ROUNDING)));
  const usual = commonest(steps);
  if (
    misfit(base) >= 0 ||
    (usual > 4 * base && steps.indexOf(usual) < steps.lastIndexOf(usual) && base !== given)
  ) {
    const at = misfit(usual) >= 0 ? misfit(usual) : misfit(base);
    const culprit = at === 0 && steps[1] === usual ? 0 : at + 1;
    throw uneven(
      distinct[culprit],
      `${values[at]} and ${values[at + 1]} are ${steps[at]} apart, where others are ${usual}`,
    );
  }
  const multiples = steps.map((step) => Math.round(step / base));
  const mean = (values[values.length - 1] - values[0]) / multiples.reduce((a, b) => a + b);
  const width = Number(mean.toPrecision(6));
  if (given !== width) refuseWiderClasses(distinct, multiples, width);
  return width;
}

function labelsOf(
  closed: Parsed[],
  hinted: "mid" | "lower" | undefined,
  width: number,
  context: Context,
): "mid" | "lower" {
  const given = context.options.labels;
  const labels = given ?? hinted ?? "mid";
  const choices = ["mid", "lower"];
  const tooLow = labels === "mid" && closed.find(({ written }) => written.value === 0);
  if (tooLow) {
    const fix =
      "No class has its midpoint at 0. If the lengths are lower bounds, set the option labels to lower; if not, fill in this length.";
    throw new Question(fault(tooLow, fix).fault, { option: "labels", choices: ["lower"] });
  }
  const words = { mid: "midpoints", lower: "lower bounds" };
  context.guessed("labels", labels, choices);
  if (given && hinted && given !== hinted)
    context.warnings.push(
      `The lengths were read as ${words[given]}, as the option labels says, though the table suggests ${words[hinted]}.`,
    );
  const areRound = closed.every(({ written }) => Number.isInteger(exact(written.value / width)));
  const doubt =
    !given && !hinted && areRound
      ? ` If they are lower bounds, set the option labels to lower, or every length is ${exact(width / 2)} too small.`
      : "";
  context.said.push(`The lengths were read as class ${words[labels]}.${doubt}`);
  return labels;
}

/** The class of an open label, counted from the first closed one. */
function openPosition(label: Parsed, { width, first, offset }: Spacing, last: number): number {
  const position = (label.written.value - first + offset) / width;
  if (label.written.form === "above") {
    if (
      position < last + 0.5 - 1e-9 &&
      !(offset === 0 && Math.abs(position - last) < 1e-9 && String(label.cell).startsWith(">"))
    )
      throw fault(
        label,
        "Only the last class can be open-ended. Join the classes above it, or correct the label.",
      );
    return Math.max(last + 1, Math.floor(position + ROUNDING));
  }
  if (position > 0.5 + 1e-9) throw fault(label, "Only the first class can be open below. Correct the label.");
  return Math.min(-1, Math.ceil(position - ROUNDING) - 1);
}

export interface ClassHints {
  /** What the header says that single numbers are. */
  labels?: "mid" | "lower";
  /** Whether the layout usually has no row for an empty class. */
  omitsZeros?: boolean;
}

/** Classes left out between others are filled in as empty. */
export function readClasses(
  labels: Label[],
  { labels: hinted, omitsZeros }: ClassHints,
  context: Context,
): Classes {
  const parsed = parseAll(labels, context);
  const closed = parsed.filter(({ written }) => written.form === "single" || written.form === "range");
  if (closed.length === 0)
    throw fault(parsed[0], "An open class alone does not tell the class width. Give the other classes too.");
  let kind: "mid" | "lower" = "mid";
  let spacing: Spacing;
  if (closed.some(({ written }) => written.form === "range")) spacing = spacingOfRanges(closed);
  else {
    const width = widthOfSingles(closed, context);
    kind = labelsOf(closed, hinted, width, context);
    spacing = {
      width,
      first: extent(closed.map(({ written }) => written.value))[0],
      offset: kind === "mid" ? width / 2 : 0,
    };
  }
  const { width, first, offset } = spacing;
  const closedPosition = (label: Parsed): number => {
    const position = (label.written.value - first) / width;
    if (!(Math.abs(position - Math.round(position)) <= 2 * ROUNDING))
      throw uneven(label, `it does not lie on steps of ${width} from ${first}`);
    return Math.round(position);
  };
  const [, last] = extent(closed.map(closedPosition));
  const positions = parsed.map((label) =>
    /single|range/.test(label.written.form) ? closedPosition(label) : openPosition(label, spacing, last),
  );
  const [lowest, highest] = extent(positions);
  const top = parsed[positions.indexOf(highest)];
  requireWithin("classes", highest - lowest + 1, `The table up to ${top.cell} (${top.place()})`);
  const early = parsed.find(({ written }, i) => written.form === "above" && positions[i] < highest);
  if (early) throw fault(early, "Only the last class can be open-ended. Keep one plus group.");

  const classes = evenClasses(first - offset + lowest * width, width, highest - lowest + 1);
  const below = parsed.find(({ written }) => written.form === "below");
  if (below)
    context.warnings.push(
      `The open first class "${below.cell}" was read as one class of the usual width. Leave it out if it holds much smaller animals.`,
    );
  const listed = new Set(positions);
  const absent = classes.filter((_, i) => !listed.has(i + lowest)).map((one) => rounded(one[kind], 6));
  if (absent.length)
    (omitsZeros ? context.said : context.warnings).push(
      `Filled in as empty: ${counted(absent.length, "class", "classes")} that the table lacks, at ${someOf(absent)}.`,
    );
  if (absent.length > listed.size)
    context.warnings.push(
      `Most classes of width ${width} up to ${top.cell} are absent from the table and were taken as empty. Check for a mistyped length.`,
    );
  return {
    classes,
    width,
    plusGroup: top.written.form === "above",
    labels: kind,
    positions: positions.map((position) => position - lowest),
  };
}
