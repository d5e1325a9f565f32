// Works a dictionary hard, and posts the bytes of data that this thread holds for it afterwards.

import { setTimeout } from 'node:timers/promises';
import { getHeapSpaceStatistics } from 'node:v8';
import { parentPort, workerData } from 'node:worker_threads';
import { openDictionary, Speller } from '../../dist/spell/index.js';

const { bytes, text, typos } = workerData;

/** Machine code is left out: it is the same for any dictionary. */
async function dataInUse() {
  for (let pass = 0; pass < 3; pass++) {
    globalThis.gc();
    await setTimeout(20);
  }
  const spaces = getHeapSpaceStatistics().filter(({ space_name }) => !space_name.startsWith('code'));
  return spaces.reduce((sum, space) => sum + space.space_used_size, process.memoryUsage().arrayBuffers);
}

const before = await dataInUse();
const speller = new Speller(openDictionary(bytes));
// Or the collector might take it before it is measured.
globalThis.speller = speller;
let right = 0;
for (const word of text.split('\n')) right += Number(speller.check(word));
for (const typo of typos) speller.suggest(typo);
const after = await dataInUse();
parentPort.postMessage({ held: after - before, right });
