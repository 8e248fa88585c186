import type { Copy, CopyOptions, Forecast } from "..";
import type { Language } from "../../../functions/language";
import type { Workbook } from "../../hosts/workbook";
import { Stop } from "../../sheet/failures";
import { FileRefusal, MAX_UNPACKED_BYTES } from "../refusal";
import { TEXTS } from "./texts";
import type { Answer, Job } from "./worker";

async function bytesOf(file: File | undefined, workbook: Workbook): Promise<Uint8Array> {
  if (!file) return workbook.file();
  if (file.size > MAX_UNPACKED_BYTES) throw new Stop(new FileRefusal("tooLarge").text);
  const buffer = await file.arrayBuffer().catch(() => Promise.reject(new Stop(TEXTS.unreadable)));
  return new Uint8Array(buffer);
}

/** Each job has a worker of its own, so that none waits for a long one, and its memory is freed with it. */
async function inWorker<Done extends Copy | Forecast>(job: Job): Promise<Done> {
  const worker = new Worker(new URL("./worker", import.meta.url));
  const answer = await new Promise<Answer>((resolve) => {
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = () => resolve({ refusal: TEXTS.notLoaded });
    worker.postMessage(job);
  });
  worker.terminate();
  if ("refusal" in answer) throw new Stop(answer.refusal);
  if ("fault" in answer) throw answer.fault;
  return answer.done as Done;
}

export async function forecastOf(
  file: File | undefined,
  workbook: Workbook,
): Promise<{ forecast: Forecast; size: number }> {
  const bytes = await bytesOf(file, workbook);
  return { forecast: await inWorker<Forecast>({ bytes }), size: bytes.length };
}

export async function copyOf(file: File | undefined, workbook: Workbook, options: CopyOptions): Promise<Copy> {
  return inWorker<Copy>({ bytes: await bytesOf(file, workbook), copy: options });
}

export function copyName(file: File | undefined, valuesOnly: boolean, language: Language): string {
  const stem = file?.name.replace(/\.\w+$/, "") ?? "roteiro";
  return `${stem}-${(valuesOnly ? TEXTS.valuesSuffix : TEXTS.portableSuffix)[language]}.xlsx`;
}
