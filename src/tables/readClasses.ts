/** From class labels as written to even classes with no gaps. */

import { counted, rounded } from "../wording";
import { evenClasses, exact, extent } from "./bin";
import { fault, parseAll, type Label, type Parsed } from "./classLabels";
import { ROUNDING, spacingOfRanges, uneven, widthOfSingles, type Spacing } from "./classSpacing";
import { someOf, type Context } from "./context";
import type { LengthFrequency } from "./data";
import { requireWithin } from "./limits";
import { Question } from "./question";

export interface Classes extends Pick<LengthFrequency, "classes" | "width" | "plusGroup" | "labels"> {
  /** The class of each label. */
  positions: number[];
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
