/** `npm stop`: takes the copy that `npm start` loaded out of Excel. */
import { hasExcel, unregister } from "./sideload";

async function stop(): Promise<void> {
  if (!hasExcel()) return console.log("This computer has no Excel, so npm start registered nothing.");
  if (await unregister())
    return console.log("Catchbook is removed. Restart Excel, and press Ctrl+C where npm start is running.");
  console.error('Catchbook could not be removed. Follow "Remove it" on the site\'s home page.');
  process.exitCode = 1;
}

void stop();
