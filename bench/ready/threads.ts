import assert from 'node:assert/strict';
import { once } from 'node:events';
import { setFlagsFromString } from 'node:v8';
import { Worker } from 'node:worker_threads';
import { englishDictionary } from '../../dist/en/index.js';
import { compileHunspell } from '../../dist/hunspell/index.js';
import { encodeDictionary, encodeReadyDictionary } from '../../dist/spell/index.js';
import { SpellerPool } from '../../examples/worker-pool/pool.js';
import { correctionsOf, textsOf } from '../hunspell/corpus.js';
import { median } from '../support/measure.js';
import { megabytes, table, times, whole } from '../support/table.js';

const CHECKS = 100_000;
const SUGGESTIONS = 100;
const BATCH = 50;

async function memory(): Promise<void> {
  setFlagsFromString('--expose-gc');
  const row = table(
    'What a further thread holds',
    'Language',
    'Ordinary file',
    'Each thread',
    'Ready file, shared',
    'Each thread',
  );
  for (const language of ['fr', 'nl', 'hu']) {
    const dictionary = compileHunspell((await import(`dictionary-${language}`)).default);
    const words = textsOf(language).flatMap((text) => text.match(/\p{L}+/gu) ?? []);
    const text = words.slice(0, CHECKS).join('\n');
    const typos = correctionsOf(language)
      .slice(0, SUGGESTIONS)
      .map(([wrong]) => wrong);
    const cells: string[] = [];
    const verdicts: number[] = [];
    for (const file of [encodeDictionary(dictionary), encodeReadyDictionary(dictionary)]) {
      const bytes = new SharedArrayBuffer(file.length);
      new Uint8Array(bytes).set(file);
      const worker = new Worker(new URL('thread.js', import.meta.url), {
        workerData: { bytes, text, typos },
        execArgv: [],
      });
      const [{ held, right }] = await once(worker, 'message');
      verdicts.push(right);
      cells.push(megabytes(file.length), megabytes(held));
    }
    assert.equal(verdicts[0], verdicts[1]);
    row(language, ...cells);
  }
}

async function speed(): Promise<void> {
  const ready = encodeReadyDictionary(englishDictionary());
  const typos = correctionsOf('en').map(([wrong]) => wrong);
  const batches = Array.from({ length: 200 }, (_, batch) =>
    Array.from({ length: BATCH }, (_, place) => typos[(batch * BATCH + place) % typos.length]),
  );
  const script = new URL('../../examples/worker-pool/worker.js', import.meta.url);
  const pools = [1, 2].map((size) => new SpellerPool(script, ready, size));
  const rates: number[][] = [[], []];
  for (let round = 0; round < 9; round++) {
    const answers = [];
    for (const [place, pool] of pools.entries()) {
      const start = performance.now();
      answers.push(await Promise.all(batches.map((batch) => pool.suggest(batch))));
      rates[place].push((1000 * batches.length * BATCH) / (performance.now() - start));
    }
    assert.deepEqual(answers[0], answers[1]);
  }
  await Promise.all(pools.map((pool) => pool.close()));
  const [one, two] = rates.map(median);
  table('English suggestions a second', 'One worker', 'Two workers', 'Gain')(whole(one), whole(two), times(two / one));
}

export async function threads(): Promise<void> {
  await memory();
  await speed();
}
