// Timing, and the table that the benchmarks fill.

export interface Measurement {
  readonly work: string;
  readonly value: number;
  readonly unit: 'ms' | 'MB' | 'kB';
  readonly target?: number;
}

/** How many milliseconds some work takes. */
export async function timed(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The times of some runs, one after another, shortest first. */
export async function runs(count: number, work: (run: number) => unknown): Promise<number[]> {
  const times: number[] = [];
  for (let run = 0; run < count; run++) times.push(await timed(() => work(run)));
  return times.sort((first, second) => first - second);
}

/** Of times that are sorted, shortest first; `share` is 0.95 for p95. */
export function percentile(sorted: readonly number[], share: number): number {
  return sorted[Math.ceil(sorted.length * share) - 1];
}

/** Prints one line of a benchmark, and says if it misses its target. */
export function show({ work, value, unit, target }: Measurement): void {
  const verdict = target === undefined ? '' : `target ${target}${value > target ? ', MISSED' : ''}`;
  console.log(
    `${work.padEnd(72)}${value.toFixed(value < 100 ? 1 : 0).padStart(7)} ${unit}  ${verdict}`,
  );
}
