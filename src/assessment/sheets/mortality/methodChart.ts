import { live, liveColumn } from "../../../sheets/live";
import { COLOURS } from "../../../sheets/styles";
import type { Section, WorkChart, WorkSeries } from "../../../sheets/worksheet";
import type { MethodRow, Rate } from "./methodTables";

const RATES = {
  M: {
    id: "m-by-method",
    title: "Natural mortality by each method",
    caption: "Each line spans 95% of the scatter of real stocks about that equation.",
    cell: "M_natural",
  },
  Z: {
    id: "z-by-method",
    title: "Total mortality by each method",
    caption: "Each line is a 95% confidence interval, where the method gives one.",
    cell: "Z_total",
  },
};

/** Each method's estimate and interval, one under another. Only the methods that gave a value in this run have a place. */
export function methodChart(
  rate: Rate,
  methods: MethodRow[],
  used: number,
): { chart: WorkChart; points: Section } {
  const { cell, ...about } = RATES[rate];
  const shown = methods.flatMap(({ method, estimate }, row) => (estimate ? { method, estimate, row } : []));
  // Three rows a method. A chart leaves out #N/A, but would draw the table's blank as a number.
  const rows = shown.flatMap(({ method, estimate, row }, place) =>
    (["lower", "upper", "value"] as const).map((end) => {
      const source = `{${rate}${estimate[end] === undefined ? "value" : end}@${row}}`;
      const x = live(`IF(ISNUMBER(${source}),${source},NA())`, estimate[end] ?? estimate.value);
      return { method, x, y: shown.length - place - 0.3 };
    }),
  );
  rows.push({ method: "Used", x: live(cell, used), y: shown.length + 0.7 });
  const at = { x: `${rate}x`, y: `${rate}y`, colour: COLOURS.blue };
  const point = { ...at, kind: "points", rows: 1, labelled: true } as const;
  const line = { ...at, kind: "line", rows: 2, size: 1.25, unlisted: true } as const;
  return {
    points: {
      title: `Points of the chart of ${rate}`,
      columns: {
        [`${rate}point`]: { header: "Method", values: rows.map(({ method }) => method) },
        [at.x]: liveColumn(
          rate,
          rows.map(({ x }) => x),
        ),
        [at.y]: { header: "Height", values: rows.map(({ y }) => y) },
      },
    },
    chart: {
      ...about,
      x: { title: `${rate} (per year)`, min: 0, format: "General" },
      y: { title: "", min: 0, max: shown.length + 1.5, hidden: true },
      series: [
        { ...point, name: `${rate} used`, first: 3 * shown.length, colour: COLOURS.red, size: 9 },
        ...shown.flatMap(({ method }, place): WorkSeries[] => [
          { ...line, name: `${method}, 95% confidence interval`, first: 3 * place },
          { ...point, name: method, first: 3 * place + 2 },
        ]),
      ],
    },
  };
}
