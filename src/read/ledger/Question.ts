import { InputError, type Fault } from "../../core/errors";
import type { OptionName } from "../../core/options/options";

/**
 * A table that allows two readings. The pane offers the choices; elsewhere the message names the option.
 * The answer is the value of `option`, or else the value to keep in the filter `column`.
 */
export class Question extends InputError {
  override name = "Question";
  readonly option?: OptionName;
  readonly column?: string;
  readonly choices: string[];
  /** Whether the choices may be different stocks, which could all be run. */
  readonly isOfStocks?: boolean;

  constructor(fault: Fault, asked: Pick<Question, "option" | "column" | "choices" | "isOfStocks">) {
    super(fault);
    this.option = asked.option;
    this.column = asked.column;
    this.choices = asked.choices;
    this.isOfStocks = asked.isOfStocks;
  }
}
