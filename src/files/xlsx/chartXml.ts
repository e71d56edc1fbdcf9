/** What wasm-xlsxwriter cannot set on a chart, added to its XML in the schema's order (ECMA-376, 21.2). */
import { CHART_STYLE, hasColumns, unlistedEntries } from "../../sheets/drawing";
import type { Chart } from "../../sheets/plan";
import { TEXT_MARK, undisguised } from "./library";

function solid(colour: string): string {
  return `<a:solidFill><a:srgbClr val="${colour.slice(1)}"/></a:solidFill>`;
}

/** 9525 is 0.75 points. */
function outline(colour: string, fill = ""): string {
  return `<c:spPr>${fill}<a:ln w="9525">${solid(colour)}</a:ln></c:spPr>`;
}

function finishAxis(xml: string, chart: Chart): string {
  if (xml.includes('<c:delete val="1"/>')) return xml;
  const side = /<c:axPos val="(\w)"\/>/.exec(xml)?.[1];
  const step = (side === "b" ? chart.x : side === "l" ? chart.y : chart.y2)?.step;
  const unit = step === undefined ? "" : `<c:majorUnit val="${step}"/>`;
  const finished = xml
    .replace("<c:majorGridlines/>", `<c:majorGridlines>${outline(CHART_STYLE.grid)}</c:majorGridlines>`)
    .replace(
      '<c:tickLblPos val="nextTo"/>',
      `<c:tickLblPos val="${side === "r" ? "nextTo" : "low"}"/>${outline(CHART_STYLE.axis)}`,
    )
    .replace("</c:valAx>", `${unit}</c:valAx>`);
  // Columns must rise from 0, so there the labels alone stay at the edge.
  return hasColumns(chart)
    ? finished
    : finished.replace('<c:crosses val="autoZero"/>', '<c:crosses val="min"/>');
}

export function finishChart(xml: string, chart: Chart): string {
  const unlisted = unlistedEntries(chart).map(
    (entry) => `<c:legendEntry><c:idx val="${entry}"/><c:delete val="1"/></c:legendEntry>`,
  );
  // The library files a formula's text among the cached numbers. Excel reads it afresh from the cell.
  const cachedText = new RegExp(`<c:pt idx="\\d+"><c:v>${TEXT_MARK}[^<]*</c:v></c:pt>`, "g");
  return undisguised(
    xml
      .replace(/<c:numCache>.*?<\/c:numCache>/gs, (cache) => cache.replace(cachedText, ""))
      .replace(/<c:(val|cat)Ax>.*?<\/c:\1Ax>/gs, (axis) => finishAxis(axis, chart))
      .replaceAll("<c:overlap ", `<c:gapWidth val="${CHART_STYLE.gap}"/><c:overlap `)
      .replace('<c:legendPos val="b"/>', `$&${unlisted.join("")}`)
      .replace('<c:plotVisOnly val="1"/>', '<c:plotVisOnly val="0"/><c:dispBlanksAs val="gap"/>')
      .replace("<c:chart>", '<c:roundedCorners val="0"/>$&')
      .replace("</c:chart>", `$&${outline(CHART_STYLE.border, solid("#FFFFFF"))}`),
  );
}
