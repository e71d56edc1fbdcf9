/** With catches alone, a few rows of the Kobe II matrix stand in place of the scenarios. */
import { dataTable, type Column, type DataTable } from "../../core/dataTable";
import { spread, type BriefMatrix } from "../../methods/biomassDynamics/adviceReport";
import { CHART } from "../../methods/common/messages";
import { titleWithUnit } from "../../methods/common/statusWords";
import { SCENARIO } from "../../methods/stockStatus/messages";
import { formatFor } from "../../sheets/styles";
import { SUMMARY } from "../messages";
import { between, placeOf, type Options } from "./interpolation";

const MOST_OPTIONS = 6;
const SHARE = "0%";

type Option = BriefMatrix["rows"][number];

function rising(options: Option[]): Option[] {
  return options.toSorted((a, b) => (a.level ?? Infinity) - (b.level ?? Infinity));
}

/** Of equal levels, the last stays: the advised one. */
function distinct({ rows }: BriefMatrix): Option[] {
  return rising([...new Map(rows.map((option) => [option.level, option])).values()]);
}

function catchOptionsTable(matrix: BriefMatrix, unit?: string): DataTable {
  const { control, years, rows } = matrix;
  const advised = rows[rows.length - 1];
  const others = spread(
    distinct(matrix).filter((option) => option !== advised),
    MOST_OPTIONS,
  );
  const [shown, numbered] = [rising([...others, advised]), others.filter(({ level }) => level !== 0)];
  const probability = (header: Column<Option>["header"], i: number): Column<Option> => ({
    header,
    format: SHARE,
    of: ({ probabilities }) => probabilities[i],
  });
  const about = {
    id: "catch-options",
    title: control === "catch" ? SUMMARY.eachCatch : SUMMARY.eachLevel,
    note: SUMMARY.aboutOptions,
    marked: shown.indexOf(advised),
  };
  const name = control === "catch" ? titleWithUnit(CHART.catch, unit) : control;
  return dataTable(about, shown, {
    name: {
      header: SCENARIO.scenario,
      of: (option) =>
        option === advised
          ? SUMMARY.advisedCatch
          : option.level === 0
            ? SUMMARY.noFishing
            : SUMMARY.option({ number: numbered.indexOf(option) + 1 }),
    },
    level: {
      header: SUMMARY.eachYear({ level: name }),
      format: formatFor(rows.map(({ level }) => level)),
      of: ({ level }) => level,
    },
    ...Object.fromEntries(
      years.map((year, i) => [`in ${year}`, probability(SUMMARY.healthyIn({ year }), i)]),
    ),
    belowLimit: probability(SUMMARY.belowLimitIn({ year: years[years.length - 1] }), years.length),
  });
}

/** @param unit Of the catches. */
export function catchOptions(matrix: BriefMatrix, unit?: string): Options {
  const table = catchOptionsTable(matrix, unit);
  const options = distinct(matrix).filter(({ level }) => level !== undefined);
  if (options.length < 2) return { table };
  const steps = options.map(({ level = 0 }) => level);
  const start = steps[(steps.length - 1) >> 1];
  const place = placeOf("level", steps, start);
  const [, level, ...others] = table.columns;
  const grid = others.map(({ header }, i) => ({
    header: String(header),
    values: options.map(({ probabilities }) => probabilities[i]),
  }));
  const results = others.map(({ id }, i) => {
    const formula = between(place, (position) => `INDEX(Grid_probability,${position},${i + 1})`);
    return [`p${i}`, { column: id, value: place.valueIn(grid[i].values), formula }];
  });
  const columns = {
    level: { header: String(level.header), values: steps },
    ...Object.fromEntries(grid.map((column, i) => [`p${i}`, column])),
  };
  return {
    table,
    ownRow: {
      cells: { level: { column: level.id, value: start, name: "Own_level" }, ...Object.fromEntries(results) },
      isOutside: `OR(${place.isOutside})`,
      note: SUMMARY.howToTypeLevel({ least: steps[0], most: steps[steps.length - 1] }),
    },
    working: [{ cells: place.cells }, { title: "Probabilities", columns }],
    names: { Grid_level: "[level]", Grid_probability: `[p0:p${grid.length - 1}]` },
  };
}
