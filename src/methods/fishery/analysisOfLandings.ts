import type { StockData } from "../../core/data";
import type { ResultDocument } from "../common/document";
import { bookOf } from "./book";
import { profileOf } from "./sheetLandings";

export function work(data: StockData): ResultDocument {
  const { centre = { stocks: [{ name: data.name ?? "The stock", data, options: {} }], warnings: [] } } = data;
  const book = bookOf(centre.stocks);
  const unread = centre.stocks.flatMap(({ name, error, data: own }) =>
    error && !own.series ? `${name}: ${error}` : [],
  );
  return {
    ...profileOf(book),
    warnings: [...unread, ...book.warnings, ...centre.warnings],
    methods: [
      "Landings were added up by year, month, gear and species. A gear's effort was counted once, however many species it landed.",
      "A gear's catch rate is its landings of all species ÷ its effort. Monthly means are over the years that are recorded by month.",
    ],
  };
}
