/** The catch curve on the Mortality sheet: its table, the points of each regression, and the fitted lines. */
import { withUnit } from "../../../core/wording";
import { cumulativeCurve } from "../../../methods/catchCurve/cumulative";
import { inCentimetres } from "../../../methods/naturalMortality/naturalMortality";
import { sharesOlder } from "../../../methods/totalMortality/heincke";
import { note } from "../../../sheets/paragraphs";
import { columnsFor, named, type Section } from "../../../sheets/worksheet";
import type { LengthAssessment } from "../../lengthAssessment";

/** The allowance keeps a length typed as 12.6 in the class whose bound is stored as 12.600000000000001. */
const LEFT_OF_RANGE = "{upper}<=Fit_from+1E-9";
const IN_RANGE = `NOT(${LEFT_OF_RANGE}),{lower}<=Fit_to+1E-9`;

export function curveSection({ curve, lengths, options }: LengthAssessment): Section {
  const { points, line, selectivity } = curve;
  const column = columnsFor(points);
  const isOpen = (row: number): boolean => lengths.plusGroup && row === points.length - 1;
  const dt = 'IF({upper}<Linf*(1-1E-9),LN((Linf-MAX(0,{lower}))/(Linf-{upper}))/K_growth,"")';
  return {
    title: "The catch curve, class by class",
    lead: [
      note(
        "dt = ln((Linf − lower)/(Linf − upper))/K is the time spent in a class. Age = t0 − ln(1 − midpoint/Linf)/K. The line ln(C/dt) = intercept − Z × age is fitted to the used classes. Left of them, selection is C/dt ÷ the line's value.",
      ),
    ],
    columns: {
      lower: column(withUnit("Lower", options.unit), ({ lower }) => lower),
      upper: column(withUnit("Upper", options.unit), ({ upper }) => upper),
      count: column("Catch, C", ({ count }) => count),
      dt: column(
        "dt (years)",
        (point, row) => (isOpen(row) ? "plus group" : point.dt),
        (row) => (isOpen(row) ? undefined : dt),
        "0.000",
      ),
      age: column(
        "Age (years)",
        ({ age }) => age,
        'IF(ISNUMBER({dt}),t_zero-LN(1-({lower}+{upper})/2/Linf)/K_growth,"")',
      ),
      logRate: column(
        "ln(C/dt)",
        ({ logCatchRate }) => logCatchRate,
        'IF(AND(ISNUMBER({dt}),{count}>0),LN({count}/{dt}),"")',
      ),
      used: column("Used (1 = yes)", ({ used }) => +used, `IF(AND(ISNUMBER({logRate}),${IN_RANGE}),1,0)`),
      fitted: column(
        "Line",
        ({ age }) => (age === undefined ? undefined : line.intercept + line.slope * age),
        'IF(ISNUMBER({age}),Curve_intercept+Curve_slope*{age},"")',
      ),
      share: column(
        "Selection",
        (_, i) => selectivity[i],
        `IF(ISNUMBER({age}),IF(${LEFT_OF_RANGE},IF({count}>0,EXP({logRate}-{fitted}),0),1),"")`,
        "0.000",
      ),
    },
  };
}

/** The points of each regression, blank where a class takes no part. */
export function regressionsSection({ curve, growth }: LengthAssessment): Section {
  const { points, selectivity, range } = curve;
  const column = columnsFor(points);
  const logits = selectivity.map((s = 1) => (s > 0 && s < 1 ? Math.log(1 / s - 1) : undefined));
  const cumulative = cumulativeCurve(curve, growth).points;
  const older = sharesOlder(points, points[range.first].lower, growth);
  const fullest = Math.max(...points.map(({ count }) => count));
  return {
    title: "Working",
    columns: {
      mid: column("Midpoint", ({ mid }) => mid, "({lower}+{upper})/2"),
      lineX: column("Line: age", ({ used, age }) => (used ? age : undefined), 'IF({used}=1,{age},"")'),
      lineY: column(
        "Line: ln(C/dt)",
        ({ used, logCatchRate }) => (used ? logCatchRate : undefined),
        'IF({used}=1,{logRate},"")',
      ),
      ogiveX: column(
        "Ogive: age",
        ({ age }, i) => (logits[i] === undefined ? undefined : age),
        'IF(ISNUMBER({ogiveY}),{age},"")',
      ),
      ogiveY: column(
        "Ogive: ln(1/S − 1)",
        (_, i) => logits[i],
        'IF(AND(N({share})>0,N({share})<1),LN(1/{share}-1),"")',
      ),
      cumulativeX: column(
        "ln(Linf − lower)",
        (_, i) => cumulative[i]?.x,
        `IF(AND(ISNUMBER({dt}),SUM([count:])>0,${IN_RANGE}),LN(Linf-{lower}),"")`,
      ),
      cumulativeY: column(
        "ln(catch from here up)",
        (_, i) => cumulative[i]?.y,
        'IF(ISNUMBER({cumulativeX}),LN(SUM([count:])),"")',
      ),
      caught: column(
        "Fully caught",
        ({ count }, i) => (i < range.first ? 0 : count),
        `IF(${LEFT_OF_RANGE},0,{count})`,
      ),
      older: column(
        "Share a year past Lc",
        (_, i) => older[i],
        "MAX(0,MIN(1,({upper}-Linf+(Linf-L_caught)*EXP(-K_growth))/({upper}-{lower})))",
        "0.00",
      ),
      halfFull: column(
        "Half the fullest or more",
        ({ count }) => Number(count >= fullest / 2),
        "IF({count}>=MAX([count])/2,1,0)",
      ),
    },
  };
}

export function linesSection({ curve, growth, options }: LengthAssessment): Section {
  const { line, selection, points, range } = curve;
  const [slope, intercept] = ["SLOPE([ogiveY],[ogiveX])", "INTERCEPT([ogiveY],[ogiveX])"];
  return {
    title: "The fitted lines",
    cells: named({
      Curve_slope: { label: "Line: slope", value: line.slope, formula: "SLOPE([lineY],[lineX])" },
      Curve_intercept: {
        label: "Line: intercept",
        value: line.intercept,
        formula: "INTERCEPT([lineY],[lineX])",
      },
      Ogive_slope: {
        label: "Ogive: slope",
        value: selection?.line.slope ?? "",
        formula: `IFERROR(IF(AND(${slope}<0,-${intercept}/${slope}>t_zero),${slope},""),"")`,
        meaning: "Of ln(1/S − 1) on age; blank unless selection rises with age",
      },
      Ogive_intercept: {
        label: "Ogive: intercept",
        value: selection?.line.intercept ?? "",
        formula: `IF(ISNUMBER(Ogive_slope),${intercept},"")`,
      },
      L_caught: {
        label: "Lc",
        value: points[range.first].lower,
        formula: "INDEX([lower],MATCH(Fit_from+1E-9,[lower],1))",
        meaning: "Where the catch curve's range starts",
      },
      Linf_cm: {
        label: "Linf in cm",
        value: options.unit ? inCentimetres(growth.linf, options.unit) : "",
        formula: 'IF(Length_unit="cm",Linf,IF(Length_unit="mm",Linf/10,""))',
      },
    }),
  };
}
