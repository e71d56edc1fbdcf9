/** From the tracks of the catch tables to one unbroken series. */

import type { AbundanceIndex, CatchSeries, FleetCatch } from "../../core/data";
import { sum } from "../../numerics/statistics";
import type { Column } from "../detect/columns";
import { BY_HEADER } from "../ledger/headerRules";
import { quoted, someOf, type Context } from "../values/context";
import { namesPart, namesTotal, ownerIn } from "../values/names";
import { Question } from "../values/question";
import { nameKey } from "../values/words";
import { says } from "../words/says";
import { catchYears, totalOf, yearsInWords, type Span } from "./catchYears";
import type { IndexTrack } from "./errors";
import { addsUp } from "./evidence";
import { byMonthOf, priceOf } from "./landings";
import type { Track } from "./tracks";

export interface Tracks {
  /** These add up to the catch. */
  catches: Track[];
  /** The fleets behind a column of totals. */
  parts: Track[];
  indices: IndexTrack[];
  efforts: Track[];
  prices: Column[];
  /** Of the catches. */
  unit?: string;
}

type Values = (number | null)[];

const valuesOf = ({ byYear }: Track, years: number[]): Values =>
  years.map((year) => byYear.get(year)?.value || null);

function fleetsOf(
  { catches, parts, efforts, prices }: Tracks,
  years: number[],
  total: number[],
  context: Context,
): FleetCatch[] {
  const tracks = parts.length ? parts : catches;
  const effortOf = ({ name, label, header }: Track): Track | undefined =>
    efforts.find((effort) => effort.label === label && ownerIn(effort.header) === ownerIn(header)) ??
    efforts.find(
      (effort) =>
        nameKey(effort.name) === nameKey(name) || (ownerIn(name) && ownerIn(effort.name) === ownerIn(name)),
    );
  const fleets = tracks.map((track) => {
    const effort = effortOf(track);
    return {
      name: track.name,
      catches: valuesOf(track, years).map(Number),
      ...(effort && { effort: valuesOf(effort, years) }),
      ...byMonthOf([track], effort ? [effort] : [], years),
      ...priceOf([track], prices, years),
    };
  });
  if (fleets.length < 2) return [];
  const odd = years.filter(
    (_, t) =>
      !addsUp(
        total[t],
        fleets.map((fleet) => fleet.catches[t]),
      ),
  );
  if (odd.length) {
    context.warnings.push(
      `${quoted(catches[0].name)} is not the sum of its parts in ${yearsInWords(odd)}. It was used as it stands.`,
    );
    return [];
  }
  const gaps = parts.length
    ? []
    : tracks.flatMap(({ name, byYear }) => {
        // A fleet that starts late needs no row for its earlier years.
        const start = years.find((year) => byYear.has(year)) ?? Infinity;
        const blank = years.filter((year) => year >= start && (byYear.get(year)?.hasBlank ?? true));
        return blank.length ? `${quoted(name)} in ${yearsInWords(blank)}` : [];
      });
  if (gaps.length)
    context.warnings.push(
      `Some catch is missing for ${someOf(gaps)}, and counts as 0. If it is merely unknown, enter an estimate.`,
    );
  return fleets.filter((fleet) => fleet.catches.some(Boolean));
}

/** The effort behind the whole catch: that of the first column, over all its rows. One fleet's own will not do. */
function wholeEffort(
  { efforts }: Tracks,
  fleets: FleetCatch[],
  years: number[],
  context: Context,
): { name: string; values: Values; tracks: Track[] } | undefined {
  const isOneFleets = (header: string): boolean =>
    fleets.some(({ name }) => ownerIn(header) && ownerIn(header) === ownerIn(name)) ||
    ((fleets.length > 0 || headers.length > 1) && namesPart(header) && !/^(boats|vessels)\b/i.test(header));
  const headers = [...new Set(efforts.map(({ header }) => header))];
  const wholes = headers.filter((one) => namesTotal(one) || !isOneFleets(one));
  const totals = wholes.filter(namesTotal);
  const [header, rival] = totals.length ? totals : wholes;
  if (header === undefined) return undefined;
  // Effort under the names of places that no rule knows is no more the whole than that of a known gear.
  if (
    rival &&
    !totals.length &&
    wholes.every(ownerIn) &&
    efforts.some(({ measure }) => measure.evidence !== BY_HEADER)
  )
    throw new Question(
      {
        argument: "effortColumn",
        value: undefined,
        fix: `The effort could be ${someOf(wholes.map(quoted), "or")}. Set the option effortColumn to the one behind the whole catch.`,
      },
      { option: "effortColumn", choices: [...wholes, "none"] },
    );
  if (rival)
    context.warnings.push(
      `The effort was taken from ${quoted(header)}, and not from ${someOf(wholes.filter((one) => one !== header).map(quoted), "or")}. If that is wrong, set the option effortColumn.`,
    );
  const tracks = efforts.filter((effort) => effort.header === header);
  if (tracks.length > 1 && !context.needs.includes("centre"))
    context.warnings.push(
      `${quoted(header)} was added over ${someOf(tracks.map(({ name }) => quoted(name)))}. That holds only if it is in one standard unit.`,
    );
  const isKnown = (t: number): boolean =>
    tracks.every(
      ({ label, byYear }) =>
        !label ||
        byYear.get(years[t])?.value ||
        !fleets.some(({ name, catches }) => name === label && catches[t]),
    );
  const values = years.map(
    (year, t) => (isKnown(t) && sum(tracks.map(({ byYear }) => byYear.get(year)?.value ?? 0))) || null,
  );
  return { name: header, values, tracks };
}

function indicesIn({ indices }: Tracks, years: number[], span: Span, context: Context): AbundanceIndex[] {
  const unmatched = new Set(
    indices
      .flatMap(({ byYear }) => [...byYear.keys()])
      .filter((year) => year >= span.first && year <= span.last && !years.includes(year)),
  );
  if (unmatched.size)
    context.setAside(`The index of years without a catch was left out: ${yearsInWords([...unmatched])}.`);
  const outputs = indices.map(({ name }) => name).filter((name) => says(name, "modelOutput"));
  if (outputs.length)
    context.warnings.push(
      `${someOf(outputs.map(quoted))} may come from another assessment. As an index, that is smoother than a survey, so the intervals will be too narrow.`,
    );
  const all = indices
    .map((index) => ({
      name: index.name,
      values: valuesOf(index, years),
      ...(index.se && { se: years.map((year) => index.se?.get(year) ?? null) }),
    }))
    .filter(({ values }) => values.some(Boolean));
  const repeats = all.filter((one, i) =>
    all.slice(0, i).some(({ values }) => values.join() === one.values.join()),
  );
  if (repeats.length)
    context.setAside(
      `An index that repeats the values of another counts only once, so this was left out: ${someOf(repeats.map(({ name }) => quoted(name)))}.`,
    );
  return all.filter((one) => !repeats.includes(one));
}

export function seriesOf(tracks: Tracks, span: Span, context: Context): CatchSeries {
  if (tracks.catches.length === 0) throw context.ledger.lacking("catch");
  const total = totalOf(tracks.catches);
  const years = catchYears(tracks, total, span, context);
  const catches = years.map((year) => total.get(year)?.value ?? 0);
  const fleets = fleetsOf(tracks, years, catches, context);
  const effort = wholeEffort(tracks, fleets, years, context);
  const idle = effort || fleets.some((fleet) => fleet.effort) ? [] : tracks.efforts;
  if (idle.length)
    context.warnings.push(
      `The effort of ${someOf([...new Set(idle.map(({ header }) => quoted(header)))])} was not used, since the catch is not split in the same way. Give the total effort in one standard unit, or name one in the option effortColumn.`,
    );
  let indices = indicesIn(tracks, years, span, context);
  if (indices.length === 0 && context.options.indexColumn === undefined) {
    const rates = (landed: number[], spent: Values): Values =>
      spent.map((value, t) => (value && landed[t] ? landed[t] / value : null));
    indices = effort
      ? [{ name: "CPUE", values: rates(catches, effort.values), isFromEffort: true }]
      : fleets.flatMap((fleet) =>
          fleet.effort
            ? { name: fleet.name, values: rates(fleet.catches, fleet.effort), isFromEffort: true }
            : [],
        );
    if (indices.length && !context.needs.includes("centre"))
      context.warnings.push(
        `The table has no index, so catch ÷ ${effort?.name ?? "effort of each fleet"} serves as one. Set the option indexColumn to none to go without.`,
      );
  }
  return {
    years,
    catches,
    index: indices.length === 1 ? indices[0].values : years.map(() => null),
    ...(effort && { effort: effort.values }),
    ...byMonthOf(tracks.catches, effort?.tracks ?? [], years),
    ...priceOf(tracks.parts.length ? tracks.parts : tracks.catches, tracks.prices, years),
    ...(tracks.unit && { unit: tracks.unit }),
    warnings: [...new Set(context.warnings)],
    ...(fleets.length > 1 && { fleets }),
    ...((indices.length > 1 || indices[0]?.se || indices[0]?.isFromEffort) && { indices }),
  };
}
