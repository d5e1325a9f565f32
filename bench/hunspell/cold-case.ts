// One load in a new process: cold-case.ts JOB LANGUAGE FILE [WORK]. Prints its time, and the memory that it takes once it is warm.
import { readFileSync, writeFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { compileHunspell } from '../../dist/spell/hunspell/index.js';
import { decodeDictionary, encodeDictionary, Speller } from '../../dist/spell/index.js';
import { type Checker, filesAt, hunspellAsm, stemOf } from '../../scripts/data/hunspell.js';
import { once } from '../support/measure.js';

/** Enough for us to have built every table. */
const CHECKS = 300_000;
const [job, language, file, workFile] = process.argv.slice(2);
const files = filesAt(stemOf(language));

/** WebAssembly's memory is in no heap statistic, so both sides are measured by what is resident. */
async function resident(): Promise<number> {
  for (let pass = 0; pass < 5; pass++) {
    globalThis.gc?.();
    await setTimeout(100);
  }
  return process.memoryUsage().rss;
}

function ours(bytes: Uint8Array): Checker {
  const speller = new Speller(decodeDictionary(bytes));
  return { spell: (word) => speller.check(word), suggest: (word) => speller.suggest(word) };
}

async function measure(): Promise<{ time: number; bytes?: number }> {
  if (job === 'compile') {
    const [dictionary, time] = once(() => compileHunspell(files));
    writeFileSync(file, encodeDictionary(dictionary));
    return { time };
  }
  // Reading the corpus here would leave freed pages in the baseline, which hide part of the rise.
  const { words, typos }: { words: string[]; typos: string[] } = JSON.parse(readFileSync(workFile, 'utf8'));
  const [bytes, theirs] = [readFileSync(file), await hunspellAsm()];
  const before = await resident();
  const [checker, time] = once(() => (job === 'load' ? ours(bytes) : theirs(files)));
  for (let count = 0; count < CHECKS; count++) checker.spell(words[count % words.length]);
  for (const wrong of typos) checker.suggest(wrong);
  const after = await resident();
  checker.spell('a');
  return { time, bytes: after - before };
}

console.log(JSON.stringify(await measure()));
