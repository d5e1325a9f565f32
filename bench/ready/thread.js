// Works a dictionary hard when it is told to, and posts how many words were right.
import { parentPort, workerData } from 'node:worker_threads';
import { openDictionary, Speller } from '../../dist/spell/index.js';

const { bytes, text, typos } = workerData;
let speller;

parentPort.on('message', () => {
  speller = new Speller(openDictionary(bytes));
  let right = 0;
  for (const word of text.split('\n')) right += Number(speller.check(word));
  for (const typo of typos) speller.suggest(typo);
  parentPort.postMessage(right);
});
parentPort.postMessage('started');
