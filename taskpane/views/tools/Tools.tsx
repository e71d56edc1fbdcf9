import type { VNode } from "preact";
import { CheckExcel } from "./CheckExcel";
import { ShareCopy } from "./ShareCopy";

export function Tools(): VNode {
  return (
    <>
      <ShareCopy />
      <CheckExcel />
    </>
  );
}
