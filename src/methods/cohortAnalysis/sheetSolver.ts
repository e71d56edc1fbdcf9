import type { Section, WorkColumn } from "../../sheets/worksheet";
import { jonesStep, type Cohort } from "./cohortAnalysis";

/** Jones' F is seldom a third out, and each step doubles the correct digits. */
const NEWTON_STEPS = 6;

/** A class's solved F, in a formula. */
export const SOLVED_F = `{step${NEWTON_STEPS}}`;

/**
 * The catch equation has no closed form for F, so for VPA the sheet spells out Newton's method. That
 * keeps it live, where a solved value would not follow a new M.
 *
 *     g(F) = ln(F/Z · (exp(Z·dt) − 1) · N2/C);  next F = F · exp(−g / (M/Z + F·dt/(1 − exp(−Z·dt))))
 */
export function solverSection({ classes, m }: Cohort): Section {
  const rows = classes.slice(0, -1).map(({ caught, h = 1 }, i) => ({
    caught,
    dt: (2 * Math.log(h)) / m,
    leaving: classes[i + 1].survivors,
  }));
  let values = rows.map(({ caught, dt, leaving }) => jonesStep(leaving, caught, m, dt).f);
  const columns: Record<string, WorkColumn> = {
    dt: { header: "dt (years)", values: rows.map(({ dt }) => dt), formula: "2*LN({h})/M_natural" },
    step0: {
      header: "Jones' F",
      values,
      formula: "M_natural*{caught}/(({survivors+1}*{h}+{caught})*{h}-{survivors+1}-{caught})",
    },
  };
  for (let step = 1; step <= NEWTON_STEPS; step++) {
    values = values.map((f, i) => {
      const [{ caught, dt, leaving }, z] = [rows[i], f + m];
      return (
        f &&
        f *
          Math.exp(
            -Math.log(((f / z) * Math.expm1(z * dt) * leaving) / caught) /
              (m / z - (f * dt) / Math.expm1(-z * dt)),
          )
      );
    });
    const [f, z] = [`{step${step - 1}}`, `({step${step - 1}}+M_natural)`];
    const formula = `IF(${f}=0,0,${f}*EXP(-LN(${f}/${z}*(EXP(${z}*{dt})-1)*{survivors+1}/{caught})/(M_natural/${z}+${f}*{dt}/(1-EXP(-${z}*{dt})))))`;
    columns[`step${step}`] = { header: `Step ${step}`, values, formula };
  }
  return { title: "Working: the catch equation solved for F by Newton's method", columns };
}
