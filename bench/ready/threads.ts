import assert from 'node:assert/strict';
import { once } from 'node:events';
import { json } from 'node:stream/consumers';
import { Worker } from 'node:worker_threads';
import { englishDictionary } from '../../dist/spell/en/index.js';
import { compileHunspell } from '../../dist/spell/hunspell/index.js';
import { encodeDictionary, encodeReadyDictionary } from '../../dist/spell/index.js';
import { SpellerPool } from '../../examples/worker-pool/pool.js';
import { correctionsOf, textsOf } from '../../scripts/data/libreoffice.js';
import { median } from '../support/measure.js';
import { megabytes, table, times, whole } from '../support/table.js';

const CHECKS = 100_000;
const SUGGESTIONS = 100;
const BATCH = 200;

interface HeapSnapshot {
  snapshot: { meta: { node_fields: string[]; node_types: [string[]] } };
  nodes: number[];
}

/** Splits a heap into compiled code with its metadata, and data, which is all the rest and includes buffers. */
async function heldBy(worker: Worker): Promise<[data: number, code: number]> {
  const { snapshot, nodes } = (await json(await worker.getHeapSnapshot())) as HeapSnapshot;
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const [type, size] = [fields.indexOf('type'), fields.indexOf('self_size')];
  const sums: [number, number] = [0, 0];
  for (let node = 0; node < nodes.length; node += fields.length)
    sums[Number(types[0][nodes[node + type]] === 'code')] += nodes[node + size];
  return sums;
}

async function memory(): Promise<void> {
  const row = table(
    'What a further thread holds',
    'Language',
    'Ordinary file',
    'Data',
    'Code',
    'Ready file, shared',
    'Data',
    'Code',
  );
  for (const language of ['en', 'fr', 'nl', 'hu']) {
    const dictionary =
      language === 'en' ? englishDictionary() : compileHunspell((await import(`dictionary-${language}`)).default);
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
      await once(worker, 'message');
      const before = await heldBy(worker);
      worker.postMessage('work');
      verdicts.push(...(await once(worker, 'message')));
      const after = await heldBy(worker);
      await worker.terminate();
      cells.push(megabytes(file.length), ...after.map((bytes, place) => megabytes(bytes - before[place])));
    }
    assert.equal(verdicts[0], verdicts[1]);
    row(language, ...cells);
  }
}

async function speed(): Promise<void> {
  const ready = encodeReadyDictionary(englishDictionary());
  const typos = correctionsOf('en').map(([wrong]) => wrong);
  const batches = Array.from({ length: 50 }, (_, batch) =>
    Array.from({ length: BATCH }, (_, place) => typos[(batch * BATCH + place) % typos.length]),
  );
  const script = new URL('../../examples/worker-pool/worker.js', import.meta.url);
  const [one, other, two] = [1, 1, 2].map((size) => new SpellerPool(script, ready, size));
  // The last two share nothing, so they show what the machine's second core is worth.
  const contenders = [[one], [two], [one, other]];
  const rounds: number[][] = [];
  for (let round = 0; round < 25; round++) {
    const [answers, rates]: [string[][][][], number[]] = [[], []];
    for (const pools of contenders) {
      const start = performance.now();
      answers.push(await Promise.all(batches.map((batch, place) => pools[place % pools.length].suggest(batch))));
      rates.push((1000 * batches.length * BATCH) / (performance.now() - start));
    }
    for (const own of answers) assert.deepEqual(own, answers[0]);
    rounds.push(rates);
  }
  await Promise.all([one, other, two].map((pool) => pool.close()));
  const gainOf = (place: number): string => times(median(rounds.map((rates) => rates[place] / rates[0])));
  const row = table('English suggestions a second', 'One worker', 'Two, on one copy', 'Two, with a copy each');
  row(whole(median(rounds.map(([rate]) => rate))), gainOf(1), gainOf(2));
}

export async function threads(): Promise<void> {
  await memory();
  await speed();
}
