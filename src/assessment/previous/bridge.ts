/** From last year's status to this year's, one kind of change at a time. Each step is a whole fit of the model. */
import type { StockData } from "../../core/data";
import { isUserError } from "../../core/errors";
import type { OptionName, Options } from "../../core/options/options";
import type { Job } from "../../jobs/job";
import { statusFor } from "../../methods/stockStatus/analysis";
import { MODEL_INPUTS, POINT_INPUTS } from "../../methods/stockStatus/options";
import { statusQuantities } from "../../methods/stockStatus/report";
import { earlierData } from "./earlierData";
import { figuresOf, outlineOf, type StatusRecord } from "./record";

export interface BridgeStep {
  /** To follow "from". */
  cause: string;
  figures: StatusRecord["figures"];
}

export interface Bridge {
  /** After each change. The last has this year's figures. */
  steps: BridgeStep[];
  changedInputs: OptionName[];
  /** What could not be told apart, and why. */
  missing: string[];
  /** Whether today's tables reach back to last year's data, and differ from them. */
  hasOtherPast?: boolean;
}

interface Stage {
  cause: string;
  data: StockData;
  inputs: Options;
  isOtherPast?: boolean;
}

/** A change in SPR that no table would show. */
const UNSEEN = 0.005;
const VERSION_CHANGE = "a new version of Catchbook";

function changed(before: Options, now: Options, names: readonly OptionName[]): OptionName[] {
  return names.filter((name) => before[name] !== now[name]);
}

/** The stages that have last year's inputs, the last of them with today's data. */
function dataStages(before: StatusRecord, now: StatusRecord, data: StockData, inputs: Options): Stage[] {
  if (!before.data) return [{ cause: `new data and ${VERSION_CHANGE}`, data, inputs }];
  if (before.data.fingerprint === now.data?.fingerprint) return [{ cause: VERSION_CHANGE, data, inputs }];
  const andVersion = before.version === now.version ? "" : ` and ${VERSION_CHANGE}`;
  const earlier = earlierData(data, before.data);
  if (!earlier) return [{ cause: `new data${andVersion}`, data, inputs }];
  const { fingerprint } = outlineOf(earlier);
  const isOtherPast = fingerprint !== before.data.fingerprint;
  const cause = isOtherPast ? `changes to the older data${andVersion}` : VERSION_CHANGE;
  return fingerprint === now.data?.fingerprint
    ? [{ cause, data, inputs, isOtherPast }]
    : [
        { cause, data: earlier, inputs, isOtherPast },
        { cause: "new data", data, inputs },
      ];
}

function lacks(before: StatusRecord, now: StatusRecord): string | undefined {
  if (!before.inputs)
    return "Last year's file is from an earlier release, and holds neither its inputs nor an outline of its data. So only the figures are compared. Its workbook holds the inputs.";
  if (!before.byModel || !now.byModel)
    return "The status model did not give the status in both years, so only the figures are compared.";
  return undefined;
}

export async function bridgeOf(
  before: StatusRecord,
  now: StatusRecord,
  data: StockData,
  job: Job,
): Promise<Bridge> {
  const [old, inputs] = [before.inputs ?? {}, now.inputs ?? {}];
  const [ofModel, ofPoints] = [MODEL_INPUTS, POINT_INPUTS].map(({ names }) =>
    before.inputs ? changed(old, inputs, names) : [],
  );
  const changedInputs = [...ofModel, ...ofPoints];
  const lack = lacks(before, now);
  if (lack)
    return {
      steps: [{ cause: "all changes together", figures: now.figures }],
      changedInputs,
      missing: [lack],
    };

  const withOldPoints = { ...MODEL_INPUTS.given(inputs), ...POINT_INPUTS.given(old) };
  const stages = [
    ...dataStages(before, now, data, old),
    ...(ofModel.length > 0 ? [{ cause: "changed inputs", data, inputs: withOldPoints }] : []),
    ...(ofPoints.length > 0 ? [{ cause: "changed reference points", data, inputs }] : []),
  ];
  const missing = before.data
    ? []
    : [
        "Last year's file is from an earlier release, and does not say which data it had. So new data cannot be told from the new version of Catchbook.",
      ];
  const steps: BridgeStep[] = [];
  let causes: string[] = [];
  for (const [i, stage] of stages.entries()) {
    causes.push(stage.cause);
    const figures = i === stages.length - 1 ? now.figures : await figuresAt(stage, job);
    if (typeof figures === "string") {
      missing.push(`The step for ${stage.cause} could not be fitted, and is joined to the next. ${figures}`);
      continue;
    }
    const moved = Math.abs(Number(figures.SPR?.value) - Number(before.figures.SPR?.value));
    if (stage.cause !== VERSION_CHANGE || before.version !== now.version || moved > UNSEEN)
      steps.push({ cause: causes.join(" and "), figures });
    causes = [];
  }
  return {
    steps: steps.length > 0 ? steps : [{ cause: "no change", figures: now.figures }],
    changedInputs,
    missing,
    hasOtherPast: stages[0].isOtherPast,
  };
}

/** Or else why there are none. */
async function figuresAt({ data, inputs }: Stage, job: Job): Promise<StatusRecord["figures"] | string> {
  try {
    const status = await statusFor(data, inputs, job);
    return status.failure ? "The model does not fit those data." : figuresOf(statusQuantities(status).main);
  } catch (error) {
    if (isUserError(error)) return error.message;
    throw error;
  }
}
