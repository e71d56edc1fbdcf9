import type { VNode } from "preact";
import { quantityTexts, textTable } from "../../../src/sheets/tableText";
import type { DataTable } from "../../../src/core/dataTable";
import type { LengthUnit } from "../../../src/core/data";
import { statusWord, type Finding } from "../../../src/core/finding";
import { intervalName, isNoAnswer, isShown, type Quantity } from "../../../src/core/result";
import { probabilityText } from "../../../src/core/wording";
import { Bullets, Fold } from "../../controls/basics";
import { unitWords } from "../../controls/words";

function intervalOf(figure: Omit<Quantity, "label">): string {
  return quantityTexts(figure)[1];
}

function FindingRow({ finding }: { finding: Finding }): VNode {
  const { indicator, level, target, chancePast } = finding;
  const interval = intervalOf(finding);
  return (
    <li>
      <p>
        <b>
          {indicator} {quantityTexts(finding)[0]}
        </b>{" "}
        {interval && <span class="aside">({interval})</span>}
      </p>
      <span class={`level ${level}`}>{statusWord(finding)}</span>
      <small>
        Target {target}
        {chancePast !== undefined && `; ${probabilityText(chancePast)} probability of missing it`}
      </small>
    </li>
  );
}

/** Each method's indicators against their targets. Status is a word as well as a colour. */
export function Findings({ findings }: { findings: readonly Finding[] }): VNode {
  const methods = [...new Set(findings.map(({ method }) => method))];
  return (
    <>
      {methods.map((method) => {
        const own = findings.filter((finding) => finding.method === method);
        return (
          <div class="findings">
            <h3>
              {method} {own.some(intervalOf) && <span class="aside">with the {intervalName(own)}</span>}
            </h3>
            <ul>
              {own.map((finding) => (
                <FindingRow finding={finding} />
              ))}
            </ul>
          </div>
        );
      })}
    </>
  );
}

interface QuantitiesProps {
  quantities: readonly Quantity[];
  lengthUnit?: LengthUnit;
}

export function QuantityTable({ quantities, lengthUnit }: QuantitiesProps): VNode {
  const withIntervals = quantities.filter(intervalOf);
  const isMixed = new Set(withIntervals.map(({ credible }) => !!credible)).size > 1;
  return (
    <table class="figures">
      {withIntervals.length > 0 && <caption>Under a value is its {intervalName(quantities)}.</caption>}
      <thead>
        <tr>
          <th scope="col">Quantity</th>
          <th scope="col">Value</th>
        </tr>
      </thead>
      <tbody>
        {quantities.map((quantity) => (
          <tr>
            <th scope="row">
              {quantity.title ?? quantity.label}
              <small>{isNoAnswer(quantity.value) ? quantity.value.reason : quantity.meaning}</small>
              {quantity.method !== quantities[0].method || quantity.role === "crossCheck" ? (
                <small>{quantity.method}</small>
              ) : null}
            </th>
            <td class={typeof quantity.value === "number" ? "number" : undefined}>
              {quantityTexts(quantity)[0]}{" "}
              {typeof quantity.value === "number" && (
                <span class="aside">{unitWords(quantity.unit, lengthUnit)}</span>
              )}
              <small class="interval">{intervalOf(quantity)}</small>
              {isMixed && intervalOf(quantity) && (
                <small>{quantity.credible ? "credible" : "confidence"}</small>
              )}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** Reports list their main figures first, so a long list folds its tail away. */
const [LONG_LIST, MAIN_QUANTITIES] = [12, 8];
/** These stay in view wherever they come, since a move of the catch curve's range is judged by them. */
const MORTALITIES = ["M", "Z", "F", "E"];

export function Quantities({ quantities, lengthUnit }: QuantitiesProps): VNode | null {
  const filled = quantities.filter((one) => isShown(one) && one.role !== "crossCheck");
  const checks = quantities.filter(({ value, role }) => value !== null && role === "crossCheck");
  const main = filled.filter(
    ({ label }, i) => filled.length <= LONG_LIST || i < MAIN_QUANTITIES || MORTALITIES.includes(label),
  );
  if (filled.length === 0) return null;
  const rest = filled.filter((quantity) => !main.includes(quantity));
  return (
    <div>
      <QuantityTable quantities={main} lengthUnit={lengthUnit} />
      {rest.length > 0 && (
        <Fold title={`${rest.length} more estimates`}>
          <QuantityTable quantities={rest} lengthUnit={lengthUnit} />
        </Fold>
      )}
      {checks.length > 0 && (
        <Fold title="Figures of the cross-checks">
          <QuantityTable quantities={checks} lengthUnit={lengthUnit} />
        </Fold>
      )}
    </div>
  );
}

interface TextTableProps {
  table: DataTable;
  /** Sentences that the result gives elsewhere. */
  said: readonly string[];
}

/** A table that a method has made ready for readers, such as the Kobe II matrix. */
export function TextTable({ table, said }: TextTableProps): VNode {
  const { title, note, header, rows, isWords } = textTable(table);
  // A table of words alone reads better as a list, in so narrow a pane.
  const hasSentences = isWords.every(Boolean);
  return (
    <>
      {note && <p class="muted small">{note}</p>}
      {hasSentences ? (
        <Bullets
          items={rows.map(
            ([name, ...cells]) => `${name}: ${cells.filter((cell) => !said.includes(cell)).join(". ")}`,
          )}
        />
      ) : (
        <div class="scrolls" role="group" aria-label={title} tabIndex={0}>
          <table class="figures plain" aria-label={title}>
            <thead>
              <tr>
                {header.map((cell) => (
                  <th scope="col">{cell}</th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.map(([name, ...cells]) => (
                <tr>
                  <th scope="row">{name}</th>
                  {cells.map((cell) => (
                    <td>{cell}</td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
    </>
  );
}
