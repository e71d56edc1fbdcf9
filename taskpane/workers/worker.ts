import { answer } from "../../src/jobs/answer";
import type { Request } from "../../src/jobs/messages";

self.onmessage = ({ data }: MessageEvent<Request>) => self.postMessage(answer(data));
