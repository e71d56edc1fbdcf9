import type { VNode } from "preact";
import { counted } from "../../../src/core/wording";
import { someOf } from "../../../src/read/values/context";
import { EACH_COLUMN, EACH_SHEET, eachFor } from "../../../src/stocks/split";
import { Notice, Select, type Choice } from "../../controls/basics";
import { useTask } from "../../controls/task";
import { chooseEach } from "../../state/dataActions";
import type { Source } from "../../state/sources";
import type { StepProps } from "../App";

/** The ways in which a source could hold several stocks. */
function splitsOf({ each, origins, question, reading, options }: Source): string[] {
  const asked = question?.sheetOf !== undefined ? EACH_SHEET : question && eachFor(question);
  const [first] = origins;
  const hasSheets =
    "range" in first || ("file" in first && (first.sheet !== undefined || origins.length > 1));
  const hasColumns =
    reading?.data.series &&
    (reading.data.series.fleets ?? options.catchColumn) &&
    reading.filters.length === 0;
  const splits = [
    each,
    asked,
    ...(reading?.filters ?? []).map(({ column }) => column),
    hasColumns && EACH_COLUMN,
    hasSheets && EACH_SHEET,
  ];
  return [...new Set(splits.flatMap((split) => split || []))];
}

/** Whether the first source is one stock or many. */
export function EachChoice({ store }: StepProps): VNode | null {
  const { sources } = store.state;
  const [{ each = "", stocks, reading }] = sources;
  const task = useTask();
  const splits = splitsOf(sources[0]);
  if (splits.length === 0 || sources.length > 1) return null;
  return (
    <>
      <Select
        label="Assess"
        value={each}
        choices={[["", "One stock"], ...splits.map((split): Choice => [split, `Each ${split}`])]}
        onChange={(split) =>
          task.start("Looking for the stocks", () => chooseEach(store, split || undefined))
        }
      />
      {task.status}
      {stocks && (
        <Notice tone="info">
          {counted(stocks.length, "stock")}: {someOf(stocks)}.
          {reading && ` Shown below: ${reading.data.name}.`}
        </Notice>
      )}
    </>
  );
}
