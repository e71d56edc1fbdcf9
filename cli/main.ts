import { ANALYSES } from "../src/catalogue/analyses";
import { isUserError } from "../src/core/errors";
import { VERSION } from "../src/core/version";
import { listed } from "../src/core/wording";
import { analysisCommand } from "./analyse";
import { likelyMeant, parseCall } from "./arguments";
import { CommandError, UsageError, type Command, type Terminal } from "./command";
import { commandHelp, generalHelp } from "./help";
import { READ } from "./read";
import { SERVE } from "./serve";
import { SITE } from "./site";
import { oneLine } from "./terminal";

export const COMMANDS: Command[] = [...ANALYSES.map(analysisCommand), READ, SERVE, SITE];

const EXIT = { done: 0, badInput: 1, badUsage: 2 };

const asksForHelp = (word: string): boolean => ["--help", "-h", "--help-all"].includes(word);

function commandNamed(name: string): Command {
  const command = COMMANDS.find((candidate) => candidate.name === name);
  if (command) return command;
  if (name.startsWith("-")) throw new UsageError(`Put the command first, before ${name}.`);
  if (/\.\w+$/.test(name))
    throw new UsageError(`Put a command before the file, as in: catchbook assess ${name}`);
  const names = COMMANDS.map((candidate) => candidate.name);
  const meant =
    likelyMeant(name, names) ??
    names.find((one) => name.toLowerCase().startsWith(one) || one.startsWith(name.toLowerCase()));
  throw new UsageError(`There is no command "${name}".${meant ? ` Did you mean ${meant}?` : ""}`);
}

async function dispatch([first, ...rest]: readonly string[], terminal: Terminal): Promise<void> {
  if (["--version", "-v", "-V"].includes(first)) return terminal.print(VERSION);
  if (first === "help" || asksForHelp(first)) {
    return terminal.print(
      rest.length
        ? commandHelp(commandNamed(rest[0]), [first, ...rest].includes("--help-all"))
        : generalHelp(COMMANDS),
    );
  }
  const command = commandNamed(first);
  if (rest.some(asksForHelp)) return terminal.print(commandHelp(command, rest.includes("--help-all")));
  const call = parseCall(command, rest);
  if (call.unused.length > 0) {
    terminal.note(
      `Unused: ${command.name} does not use ${listed(
        call.unused.map((name) => `--${name}`),
        "or",
      )}.`,
    );
  }
  return command.run(call, terminal);
}

/** Runs one command line and returns its exit code. */
export async function main(words: readonly string[], terminal: Terminal): Promise<number> {
  if (words.length === 0) {
    terminal.note(generalHelp(COMMANDS));
    return EXIT.badUsage;
  }
  try {
    await dispatch(words, terminal);
    return EXIT.done;
  } catch (error) {
    if (error instanceof UsageError) {
      const command = COMMANDS.find(({ name }) => name === words[0]);
      terminal.note(`${oneLine(error.message)}\nSee catchbook ${command ? `${command.name} ` : ""}--help.`);
      return EXIT.badUsage;
    }
    const isExpected = isUserError(error) || error instanceof CommandError;
    terminal.note(oneLine(isExpected ? error.message : `Catchbook could not finish: ${String(error)}`));
    return EXIT.badInput;
  }
}
