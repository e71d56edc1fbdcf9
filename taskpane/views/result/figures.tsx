import type { VNode } from "preact";
import { statusWord, type Finding } from "../../../src/assessment/finding";
import { isNoAnswer, type Estimate, type Figure } from "../../../src/result";
import type { LengthUnit } from "../../../src/tables/data";
import { percent } from "../../../src/wording";
import { numberWords, unitWords } from "../../controls/words";


function limitsOf({ lower, upper }: Omit<Estimate, "value">): string | undefined {
  return lower === undefined || upper === undefined ? undefined : `${numberWords(lower)} to ${numberWords(upper)}`;
}

/** Each method's indicator against its target. Status is a word as well as a colour. */
export function Findings({ findings }: { findings: readonly Finding[] }): VNode {
  return (
    <table class="figures">
      <thead>
        <tr>
          <th scope="col">Indicator</th>
          <th scope="col">Value, 95% limits</th>
          <th scope="col">Status</th>
        </tr>
      </thead>
      <tbody>
        {findings.map((finding) => (
          <tr>
            <th scope="row">
              {finding.indicator}
              <small>{finding.method}</small>
              <small>Target {finding.target}</small>
            </th>
            <td>
              {Number.isFinite(finding.value) ? numberWords(finding.value) : "None"}
              <small class="limits">{limitsOf(finding)}</small>
            </td>
            <td>
              <span class={`level ${finding.level}`}>{statusWord(finding.level)}</span>
              {finding.chancePast !== undefined && <small>{percent(finding.chancePast)} chance past target</small>}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function valueOf({ value, label }: Figure): string {
  if (typeof value === "number" && Number.isFinite(value)) return numberWords(value, label);
  if (typeof value === "boolean") return value ? "Yes" : "No";
  return typeof value === "string" ? value : "None";
}

export function Figures({ figures, lengthUnit }: { figures: readonly Figure[]; lengthUnit?: LengthUnit }): VNode {
  const shown = figures.filter(({ value }) => value !== null && value !== "");
  return (
    <table class="figures">
      <thead>
        <tr>
          <th scope="col">Quantity</th>
          <th scope="col">{shown.some(limitsOf) ? "Value, 95% limits" : "Value"}</th>
        </tr>
      </thead>
      <tbody>
        {shown.map((figure) => (
          <tr>
            <th scope="row">
              {figure.label} <span class="aside">{unitWords(figure.unit, lengthUnit)}</span>
              <small>{isNoAnswer(figure.value) ? figure.value.reason : figure.meaning}</small>
            </th>
            <td>
              {valueOf(figure)}
              <small class="limits">{limitsOf(figure)}</small>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
