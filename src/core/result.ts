/** A number with its 95% interval, where the method gives one. */
export interface Estimate {
  value: number;
  lower?: number;
  upper?: number;
}

/** An estimate that says which kind of interval it has. */
export interface NamedEstimate extends Estimate {
  /** Whether `lower` and `upper` come from a posterior. Otherwise they are a confidence interval. */
  credible?: boolean;
}

/** A cell with no answer, and why: #N/A in Excel. */
export interface NoAnswer {
  reason: string;
}

/** One cell of a result; null is left empty. */
export type Value = number | string | boolean | NoAnswer | null;

/** One figure of a result, defined once for every place that shows it. */
export interface Quantity {
  /** Its id, which never changes: formulas spill it, and `--json` uses it as a key. */
  label: string;
  /** Its name for readers, where the label is only that of an option, such as `from`. */
  title?: string;
  value: Value;
  lower?: number;
  upper?: number;
  /** Shown in the pane and on sheets. */
  unit?: string;
  /** A few plain words for readers who do not know the symbol. */
  meaning?: string;
  /** Whether `lower` and `upper` come from a posterior. Otherwise they are a confidence interval. */
  credible?: boolean;
  /** What estimated it; the analysis itself if omitted. Two methods' Z are two quantities. */
  method?: string;
  /** For a cross-check: the label of the quantity that it checks, such as "Z". */
  symbol?: string;
  /** An Excel number format, which every renderer follows. It is chosen from the value if omitted. */
  format?: string;
  /**
   * The overview shows "advice" beside the status. A "setting" only lets a run be repeated, so the report
   * leaves it out. A "crossCheck" is another method's figure, which never stands among the results. One that is
   * "lacking" needs an input that was not given: `skipped` says so, and only JSON keeps its key. That of "lastYear" is
   * from the assessment before.
   */
  role?: "advice" | "setting" | "crossCheck" | "lacking" | "lastYear";
}

/** Whether a list of results for a reader has a row for it. */
export function isShown({ value, role }: Quantity): boolean {
  return value !== null && value !== "" && role !== "lacking";
}

/** Marks the intervals of a Bayesian method. */
export function asCredible(quantities: readonly Quantity[]): Quantity[] {
  return quantities.map((quantity) => ({ ...quantity, credible: true }));
}

/** The heading for these quantities' intervals. */
export function intervalName(quantities: readonly { lower?: unknown; credible?: boolean }[]): string {
  const kinds = quantities.filter(({ lower }) => lower !== undefined).map(({ credible }) => !!credible);
  if (!kinds.includes(true)) return "95% confidence interval";
  return kinds.includes(false) ? "95% credible or confidence interval" : "95% credible interval";
}

/** Figures with one kind of interval in each group, so that a table can name it. The first figure's kind leads. */
export function byIntervalKind(quantities: readonly Quantity[]): Quantity[][] {
  const kinds = new Set(
    quantities.filter(({ lower }) => lower !== undefined).map(({ credible }) => !!credible),
  );
  if (kinds.size < 2) return [[...quantities]];
  return [...kinds].map((kind) => quantities.filter(({ credible }) => !!credible === kind));
}

export interface Summary {
  quantities: Quantity[];
  warnings: string[];
}

export interface Table {
  header: (string | number)[];
  rows: Value[][];
}

export function isNoAnswer(value: unknown): value is NoAnswer {
  return typeof value === "object" && value !== null && "reason" in value;
}

/** A table of one row per item, from one reader per column. */
export function tableOf<Item>(
  items: readonly Item[],
  columns: Record<string, (item: Item) => Value | undefined>,
): Table {
  const readers = Object.values(columns);
  return {
    header: Object.keys(columns),
    rows: items.map((item) => readers.map((read) => read(item) ?? null)),
  };
}
