import { GCProfiler } from "node:v8";

const ROUNDS = 15;
const WARM_UPS = 3;
/** Long beside the 5 to 10 ms in which a round collects what the other work's round left behind. */
const LEAST_ROUND_MS = 200;

export type Work = () => unknown;

export function median(values: readonly number[]): number {
  return [...values].sort((a, b) => a - b)[Math.floor(values.length / 2)];
}

/** The clock is read after batches that grow, since reading it takes a good share of the shortest works. */
function timeRound(work: Work): number {
  const start = performance.now();
  let runs = 0;
  do {
    for (let batch = 1 + (runs >> 4); batch > 0; batch--, runs++) work();
  } while (performance.now() - start < LEAST_ROUND_MS);
  return (performance.now() - start) / runs;
}

/** The median milliseconds of each work. They take turns, so that a slow spell of the machine weighs on all alike. */
export function timeEach(works: readonly Work[], rounds = ROUNDS): number[] {
  for (let warmUp = 0; warmUp < WARM_UPS; warmUp++) works.forEach(timeRound);
  const times = Array.from({ length: rounds }, () => works.map(timeRound));
  return works.map((_, index) => median(times.map((round) => round[index])));
}

export function timeOnce(work: Work): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** The bytes that `work` allocates, kept or not: the growth of the heap plus what the collector freed meanwhile. */
export function allocatedBytes(work: Work): number {
  const inUse = (): number => process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers;
  globalThis.gc?.();
  const profiler = new GCProfiler();
  const before = inUse();
  profiler.start();
  work();
  const grown = inUse() - before;
  return profiler.stop().statistics.reduce((total, { beforeGC, afterGC }) => {
    return total + beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
  }, grown);
}
