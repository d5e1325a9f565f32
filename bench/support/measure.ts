import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { do_not_optimize, measure } from 'mitata';

const ROUNDS = 3;
const FRESH_ROUNDS = 41;

/**
 * The nanoseconds that each job takes: the median of its samples in the best of three rounds. The jobs take turns, so
 * that a spell of noise on the machine does not fall on one of them alone.
 */
export async function race(...jobs: (() => unknown)[]): Promise<number[]> {
  const best = jobs.map(() => Infinity);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, job] of jobs.entries()) {
      const options = { min_samples: 1, min_cpu_time: 300e6, warmup_samples: 0, gc: false };
      const { p50 } = await measure(() => do_not_optimize(job()), options);
      best[index] = Math.min(best[index], p50);
    }
  }
  return best;
}

/** As `race`, in nanoseconds for each input. */
export async function raceOver<Input>(
  inputs: readonly Input[],
  ...jobs: ((input: Input) => unknown)[]
): Promise<number[]> {
  const batches = jobs.map((job) => (): void => {
    for (const input of inputs) do_not_optimize(job(input));
  });
  return (await race(...batches)).map((nanoseconds) => nanoseconds / inputs.length);
}

/**
 * Times jobs in turn, on new inputs each round. Returns each job's median nanoseconds for an input, and the median
 * speed-up of the last job over the first.
 */
export function raceAfresh<Input>(
  makeInputs: () => readonly Input[],
  ...jobs: ((input: Input) => unknown)[]
): { nanoseconds: number[]; lead: number } {
  const rounds = Array.from({ length: FRESH_ROUNDS }, (_, round) => {
    const inputs = makeInputs();
    const spent = jobs.map(() => 0);
    // The order rotates, since the first job finds the inputs outside the CPU's cache.
    for (let turn = 0; turn < jobs.length; turn++) {
      const index = (round + turn) % jobs.length;
      [, spent[index]] = once(() => {
        for (const input of inputs) do_not_optimize(jobs[index](input));
      });
    }
    return spent.map((nanoseconds) => nanoseconds / inputs.length);
  });
  return {
    nanoseconds: jobs.map((_, index) => median(rounds.map((round) => round[index]))),
    lead: median(rounds.map((round) => round[0] / round[jobs.length - 1])),
  };
}

export const median = (values: readonly number[]): number => [...values].sort((a, b) => a - b)[values.length >> 1];

export function once<Result>(job: () => Result): [result: Result, nanoseconds: number] {
  const start = performance.now();
  const result = job();
  return [result, 1e6 * (performance.now() - start)];
}

async function bytesInUse(): Promise<number> {
  if (globalThis.gc === undefined) throw new Error('Run node with --expose-gc.');
  // Buffers are freed after the collection that finds them dead.
  for (let pass = 0; pass < 3; pass++) {
    globalThis.gc();
    await setTimeout(20);
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** What `make` returns, and the heap and buffers that it keeps alive. */
export async function retained<Result>(make: () => Result): Promise<[result: Result, bytes: number]> {
  const before = await bytesInUse();
  const result = make();
  return [result, (await bytesInUse()) - before];
}

/** The most resident memory that this process has had. On Linux, `maxRSS` would include the parent's from before exec. */
export function peakResidentBytes(): number {
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
  return 1024 * Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
}

/** Runs a script in a process of its own, and returns the JSON that it prints. */
export function inNewProcess<Result>(script: URL, ...args: string[]): Result {
  const loader = script.pathname.endsWith('.ts') ? ['--import', 'tsx'] : [];
  const options = { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] } as const;
  return JSON.parse(
    execFileSync(process.execPath, ['--expose-gc', ...loader, fileURLToPath(script), ...args], options),
  );
}
