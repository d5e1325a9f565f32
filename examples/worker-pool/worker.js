import { parentPort, workerData } from 'node:worker_threads';
import { openDictionary, Speller } from 'lexomaton/spell';

// The pool's owner has checked the bytes once, for all threads.
const speller = new Speller(openDictionary(workerData, { checksum: false }));

parentPort?.on('message', (/** @type {string[]} */ words) => {
  parentPort?.postMessage(words.map((word) => (speller.check(word) ? [] : speller.suggest(word))));
});
