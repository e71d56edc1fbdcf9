/** The columns that say what a row of a catch table is of, and which rows may be added. */

import { rounded } from "../../core/wording";
import { sum } from "../../numerics/statistics";
import { mostly, type Column, type DataTable } from "../detect/columns";
import { columnNamed } from "../ledger/subject";
import { quoted, someOf, type Context } from "../values/context";
import { namesPart, namesSpecies, namesTotal } from "../values/names";
import { Question } from "../values/question";
import { nameKey } from "../values/words";
import { says } from "../words/says";
import { addsUp, isSumOf, mayBeRivals, type Quantities } from "./evidence";

/** One row's figure, with its label in each key column; "" for a blank. */
export interface Keyed {
  row: number;
  /** The year and its part. */
  when: string;
  labels: string[];
  value: number | null;
}

export function groupedBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (groups.has(key)) groups.get(key)?.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** The figures of each label of one key, in step by time and by the keys `within`. */
function quantitiesByLabel(
  rows: readonly Keyed[],
  key: number,
  within: readonly number[],
): Map<string, Quantities> {
  const cellOf = ({ when, labels }: Keyed): string =>
    [when, ...within.map((other) => labels[other])].join("|");
  const cells = [...groupedBy(rows, cellOf).keys()];
  return new Map(
    [...groupedBy(rows, ({ labels }) => labels[key])].map(([label, own]) => {
      const byCell = groupedBy(own, cellOf);
      return [
        label,
        cells.map((cell) => sum(byCell.get(cell)?.map(({ value }) => value ?? 0) ?? []) || null),
      ];
    }),
  );
}

/** The filter that keeps several values, and so adds their rows. */
function allOf(labels: readonly string[]): string[] {
  return labels.some((label) => label.includes(",") || label === "") ? [] : [labels.join(",")];
}

/** Judges the rows of one column of catches or effort. */
export class RowJudge {
  /** By key: whether the user's filter names the values to keep, which settles that they are to be added. */
  private readonly isChosen: boolean[];
  /** By key: whether it is known to split the catch into parts. */
  private readonly splits: boolean[];

  constructor(
    private readonly table: DataTable,
    private readonly keys: readonly Column[],
    private readonly column: Column,
    private readonly context: Context,
  ) {
    this.isChosen = keys.map((key) =>
      Object.keys(context.where).some((name) => columnNamed(table.columns, name) === key),
    );
    this.splits = keys.map(
      ({ name }, key) => this.isChosen[key] || (says(name, "division", "gear") && !says(name, "version")),
    );
  }

  /**
   * The rows that add up to the catch.
   *
   * @throws Question where rows of one year may be rival estimates, or other species.
   */
  parts(rows: Keyed[]): Keyed[] {
    const parts = this.withoutSubareas(this.withoutTotals(rows));
    this.keys.forEach((_, key) => this.requireParts(parts, key));
    return parts;
  }

  /** The labels of one key that stand for totals: by their words, or because they equal the sum of the others. */
  private totalLabels(rows: Keyed[], key: number): Set<string> {
    const labels = [...new Set(rows.map(({ labels }) => labels[key]))];
    const named = labels.filter(namesTotal);
    if (named.length > 0 || labels.length < 3 || labels.length > 200) return new Set(named);
    const quantities = [...quantitiesByLabel(rows, key, [])];
    const size = ([, values]: (typeof quantities)[number]): number => sum(values.map(Number));
    const [[label, largest], ...others] = quantities.sort((a, b) => size(b) - size(a));
    const isTotal = isSumOf(
      largest,
      others.map(([, values]) => values),
    );
    if (isTotal) this.splits[key] = true;
    return new Set(isTotal ? [label] : []);
  }

  /** A total is kept only where its parts have no figure. */
  private withoutTotals(rows: Keyed[]): Keyed[] {
    const totals = this.keys.map((_, key) => this.totalLabels(rows, key));
    const spanned = ({ labels }: Keyed): number =>
      labels.filter((label, key) => totals[key].has(label)).length;
    const dropped: { total: Keyed; parts: Keyed[] }[] = [];
    const kept = [...groupedBy(rows, ({ when }) => when).values()].flatMap((ofOneTime) => {
      const own = ofOneTime.filter((row) => spanned(row) === 0);
      for (const total of ofOneTime.filter(spanned).sort((a, b) => spanned(a) - spanned(b))) {
        const isPart = ({ labels, value }: Keyed): boolean =>
          Boolean(value) &&
          total.labels.every((label, key) => totals[key].has(label) || !label || label === labels[key]);
        const parts = own.filter(isPart);
        if (parts.length === 0) own.push(total);
        else dropped.push({ total, parts });
      }
      return own;
    });
    if (dropped.length > 0) this.accountFor(dropped, totals);
    return kept;
  }

  private accountFor(dropped: { total: Keyed; parts: Keyed[] }[], totals: Set<string>[]): void {
    const { sheet } = this.table;
    const key = dropped[0].total.labels.findIndex((label, i) => totals[i].has(label));
    const { name } = this.keys[key];
    // With subtotals, it is not known which rows each one covers.
    const checked = totals[key].size > 1 ? [] : dropped.filter(({ total }) => total.value);
    const quantitiesOf = (parts: Keyed[]): number[] => parts.map(({ value }) => value ?? 0);
    const odd = checked.filter(({ total, parts }) => !addsUp(Number(total.value), quantitiesOf(parts)));
    if (odd.length > 0) {
      const [{ total, parts }] = odd;
      const differs = `the other rows of that year add up to ${rounded(sum(quantitiesOf(parts)), 6)}`;
      if (odd.length > 1 && 2 * odd.length > checked.length) {
        const labels = [...new Set(dropped.flatMap(({ parts }) => parts.map(({ labels }) => labels[key])))];
        const fix = `It is marked as a total, but ${differs}. Choose the total or its parts, with a filter such as ${name}=${total.labels[key]}.`;
        throw new Question(sheet.fault(total.row, this.column.index, fix).fault, {
          column: name,
          choices: [total.labels[key], ...allOf(labels)],
        });
      }
      this.context.warnings.push(
        `The total in ${sheet.grid.place(total.row, this.column.index)} is ${total.value}, but ${differs}. Their sum was used.`,
      );
    }
    this.context.setAside(
      `The rows in which ${name} is ${someOf([...totals[key]].map(quoted), "or")} were left out as totals of the others. Choose them with a filter to use them instead.`,
    );
  }

  /** ICES lists the catch of area 27.4 beside those of 27.4.a and 27.4.b, which it includes. */
  private withoutSubareas(rows: Keyed[]): Keyed[] {
    return this.keys.reduce((left, { name }, key) => {
      const idOf = ({ when, labels }: Keyed, label: string): string =>
        [when, ...labels.map((own, i) => (i === key ? label : own))].join("|");
      const present = new Set(left.flatMap((row) => (row.value ? idOf(row, row.labels[key]) : [])));
      const isWithin = (row: Keyed): boolean =>
        /^\d/.test(row.labels[key]) &&
        [...row.labels[key].matchAll(/[._]/g)].some(({ index }) =>
          present.has(idOf(row, row.labels[key].slice(0, index))),
        );
      const within = new Set(left.filter(isWithin));
      const labels = [...new Set([...within].map(({ labels }) => quoted(labels[key])))];
      if (within.size)
        this.context.setAside(
          `The rows in which ${name} is ${someOf(labels, "or")} were left out, since the row of a larger area includes them. Choose an area with a filter to use it alone.`,
        );
      return left.filter((row) => !within.has(row));
    }, rows);
  }

  private requireOneUnit(rows: Keyed[], key: number): void {
    const byUnit = groupedBy(
      rows.filter(({ value, labels }) => value && labels[key]),
      ({ labels }) => labels[key],
    );
    const [first, second] = byUnit.keys();
    if (second === undefined) return;
    const { name, index } = this.keys[key];
    const fix = `Other rows are in ${quoted(first)}, and catches must be in one unit. Convert them, or choose one with a filter such as ${name}=${first}.`;
    const { fault } = this.table.sheet.fault(byUnit.get(second)?.[0].row ?? 0, index, fix);
    throw new Question(fault, { column: name, choices: [...byUnit.keys()] });
  }

  private requireParts(rows: Keyed[], key: number): void {
    if (this.splits[key]) return;
    const { name, holds } = this.keys[key];
    const within = [...this.keys.keys()].filter((other) => this.splits[other]);
    const cells = groupedBy(
      rows.filter(({ value }) => value),
      ({ when, labels }) => [when, ...within.map((other) => labels[other])].join("|"),
    );
    const clash = [...cells.values()]
      .map((own) => [own[0], own.find(({ labels }) => labels[key] !== own[0].labels[key])])
      .find(([, other]) => other) as [Keyed, Keyed] | undefined;
    if (says(name, "units")) return this.requireOneUnit(rows, key);
    if (!clash) return;
    const labels = [...new Set(rows.map(({ labels }) => labels[key]))].filter((label) => !namesTotal(label));
    const [ofSpecies, ofStocks] = [
      "They may be different species",
      "They may be different stocks, or parts of one catch",
    ];
    const reason = ((): string | undefined => {
      if (mostly(labels, namesSpecies, 0.5)) return ofSpecies;
      if (mostly(labels, namesPart, 0.5)) return undefined;
      if (says(name, "version") || labels.some((label) => says(label, "estimate")))
        return "They may be two estimates of one catch";
      if (holds === "numbers") return ofStocks;
      const areAlike = labels.length < 5 && mayBeRivals([...quantitiesByLabel(rows, key, within).values()]);
      return areAlike ? "They are of like size, and may be two estimates of one catch" : undefined;
    })();
    if (!reason) return;
    const { sheet } = this.table;
    const [one, other] = clash;
    const choices = labels.filter((label) => nameKey(label) !== "");
    const fix = `The same year has a catch for ${quoted(one.labels[key])} in ${sheet.grid.place(one.row, this.column.index)}. ${reason}. Choose one ${name} with a filter such as ${name}=${choices[0]}; to add several, list them with commas.`;
    throw new Question(sheet.fault(other.row, this.keys[key].index, fix).fault, {
      column: name,
      choices: [...choices, ...allOf(labels)],
      isOfStocks: reason === ofSpecies || reason === ofStocks,
    });
  }
}
