import type { Analysis } from "../src/analyses/analysis";
import { canRun, runAnalysis } from "../src/analyses/catalogue";
import { READING_NAMES } from "../src/options/options";
import type { Reading } from "../src/tables/reading";
import { listed } from "../src/wording";
import { CommandError, UsageError, type Call, type Command, type Flag, type Terminal } from "./command";
import { requireWritable, writeWhole } from "./disk";
import { FILES, INPUT_FLAGS, readInput } from "./input";
import { nodeJob } from "./pool";
import { reportJson, reportText } from "./report";
import { workbookBytes } from "./workbook";

const FLAGS: Record<string, Flag> = {
  ...INPUT_FLAGS,
  name: { value: "TEXT", meaning: "The stock's name, for the titles." },
  json: { meaning: "Print the figures and warnings as JSON." },
  out: { value: "FILE.xlsx", meaning: "Also write the workbook." },
  force: { meaning: "Replace the workbook if it exists." },
};

const DATA_NAMES: Record<Analysis["needs"][number], string> = {
  lengths: "a table of lengths",
  series: "a table of catches by year",
  animals: "a table with one row per animal",
  bySex: "lengths of both sexes, from a sex column or from two files",
};

/** The workbook to write, if any, checked now so that a long run does not end in a refusal. */
function outputOf({ flags, operands }: Call): string | undefined {
  const [file] = flags.get("out") ?? [];
  if (file === undefined) return undefined;
  if (!/\.xlsx$/i.test(file)) throw new UsageError(`--out is "${file}". Give a name that ends in .xlsx.`);
  requireWritable(file, flags.has("force"), operands);
  return file;
}

async function stockOf(
  analysis: Analysis,
  call: Call,
  terminal: Terminal,
): Promise<Pick<Reading, "data" | "options">> {
  const { data, options } = call.operands.length
    ? await readInput(call, terminal)
    : { data: {}, options: {} };
  if (!canRun(analysis, data)) {
    const needed = listed(
      analysis.needs.map((kind) => DATA_NAMES[kind]),
      "or",
    );
    throw new CommandError(`${analysis.id} needs ${needed}, and found none in ${listed(call.operands)}.`);
  }
  const [name] = call.flags.get("name") ?? [];
  return { data: name ? { ...data, name } : data, options: { ...options, ...call.options } };
}

/** The command that runs an analysis. All that it knows of the method is its description. */
export function analysisCommand(analysis: Analysis): Command {
  return {
    name: analysis.id,
    description: analysis.description,
    operands: { ...FILES, least: analysis.needs.length ? 1 : 0 },
    options: [...new Set([...analysis.inputs, ...analysis.moreInputs, ...READING_NAMES])],
    flags: FLAGS,
    async run(call, terminal) {
      const output = outputOf(call);
      const { data, options } = await stockOf(analysis, call, terminal);
      const job = nodeJob();
      job.onProgress = ({ stage, done }) => terminal.progress(stage, done);
      const report = await runAnalysis(analysis, data, options, job).finally(() => {
        // After a failure, the job's other units would otherwise run to their end.
        job.cancellation.cancel();
        job.pool.release();
      });
      const title = [analysis.title, data.name ?? data.source].filter(Boolean).join(": ");
      terminal.print(call.flags.has("json") ? reportJson(report) : reportText(title, report));
      if (output === undefined) return;
      writeWhole(output, await workbookBytes(report.sheets), call.flags.has("force"));
      terminal.note(`Wrote ${output}`);
    },
  };
}
