#!/usr/bin/env node
import { main } from "./main";
import { terminalOn } from "./terminal";

// A reader such as `head` may close the pipe early. That is no failure, and a workbook is still written.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
}

void main(process.argv.slice(2), terminalOn(process.stdout, process.stderr)).then((code) => {
  process.exitCode = code;
});
