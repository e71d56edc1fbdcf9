import { unpack, type Packed } from "./packing";
import { readContents, type ReadRequest } from "./readContents";

self.onmessage = async ({ data }: MessageEvent<ReadRequest<Packed>>) =>
  self.postMessage(await readContents({ ...data, contents: data.contents.map(unpack) }));
