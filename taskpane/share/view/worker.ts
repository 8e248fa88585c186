// The entry of a worker that does one job. Excel restarts an add-in whose page blocks for 5 seconds, as a large copy would.
import { FileRefusal, forecastCopy, makeCopy, type Copy, type CopyOptions, type Forecast } from "..";
import type { Text } from "../../../functions/language";

/** Without `copy`, the forecast alone. */
export interface Job {
  readonly bytes: Uint8Array;
  readonly copy?: CopyOptions;
}

export type Answer = { readonly done: Copy | Forecast } | { readonly refusal: Text } | { readonly fault: string };

function answer({ bytes, copy }: Job): Answer {
  try {
    return { done: copy ? makeCopy(bytes, copy) : forecastCopy(bytes) };
  } catch (fault) {
    return fault instanceof FileRefusal ? { refusal: fault.text } : { fault: String(fault) };
  }
}

addEventListener("message", ({ data }: MessageEvent<Job>) => postMessage(answer(data)));
