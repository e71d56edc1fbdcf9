/** What every analysis returns. Sheets, the pane, Word, the terminal, JSON and the overview only render it. */
import type { DataTable } from "../../core/dataTable";
import type { Finding, Status } from "../../core/finding";
import type { Message, Text } from "../../core/messages";
import type { Options } from "../../core/options/options";
import type { Quantity } from "../../core/result";
import type { Warning } from "../../core/warning";
import type { Worksheet } from "../../sheets/worksheet";
import type { FormulaCall, Offer, Picker } from "./analysis";

/** A part of the Word report, between the methods and the references. */
export interface Chapter {
  title: string;
  text?: Text[];
  tables?: DataTable[];
  /** The ids of charts on the sheets. */
  plots?: string[];
}

export interface ResultDocument {
  /** What was found, in a few plain sentences. The first is the headline: join a status and its advice with `sentences`. */
  verdict: Text[];
  /** The sentence of the headline that says what to do. */
  advice?: Message;
  /** Each figure once, the main ones first. */
  quantities: Quantity[];
  /** The weightiest first. */
  warnings: Warning[];
  /** What this run did, in sentences that cite by key, with `cite`. An empty one starts a new paragraph. */
  methods: string[];
  /** The first shows the verdict, the quantities, the tables and the warnings. */
  sheets: Worksheet[];
  /** The tables that belong to the result, and so are shown everywhere. Others stay in their sheet's sections. */
  tables?: DataTable[];
  /** The ids of the charts that the pane and the report show, the main one first; all if omitted. One that was not drawn is passed over. */
  plots?: string[];
  /** The report's own order of the results. If omitted, one chapter holds the tables and the plots. */
  chapters?: Chapter[];
  /** What was left undone, and what would unlock it. */
  skipped?: string[];

  /** For an analysis that gives one status. */
  status?: Status;
  /** For methods that judge the stock: each indicator against its target. */
  findings?: Finding[];
  /** Each prior with its origin and its posterior, for the Settings sheet and the report. */
  priors?: DataTable;
  /** The ids of the charts that show how well the model fits. A result that cannot be relied on opens on the first. */
  fitPlots?: string[];

  /** Results that fill later steps' inputs. */
  estimated?: Options;
  /** Whether the data do not determine those. Every result that takes them then says so first. */
  isUndetermined?: boolean;
  /** For the chart "catch-curve": the class midpoint behind each of its rings, the fitted range, and its Z. */
  catchCurve?: { lengths: number[]; from: number; to: number; z: number };
  formula?: FormulaCall;
  offers?: Offer[];
  pickers?: Picker[];
}
