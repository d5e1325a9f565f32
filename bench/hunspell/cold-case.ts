// One load in a new process: cold-case.ts JOB LANGUAGE FILE. Prints its time, and the memory that it leaves in use.
import { readFileSync, writeFileSync } from 'node:fs';
import nspell from 'nspell';
import { compileHunspell } from '../../dist/hunspell/index.js';
import { decodeDictionary, encodeDictionary, Speller } from '../../dist/spell/index.js';
import { once, retained } from '../support/measure.js';
import { filesAt, hunspellAsm, stemOf } from './library.js';

const [job, language, file] = process.argv.slice(2);
const files = filesAt(stemOf(language));

async function measure(): Promise<{ time: number; bytes?: number }> {
  if (job === 'nspell') return { time: once(() => nspell(files.aff, files.dic))[1] };
  if (job === 'compile') {
    const [dictionary, time] = once(() => compileHunspell(files));
    writeFileSync(file, encodeDictionary(dictionary));
    return { time };
  }
  if (job === 'load') {
    const encoded = readFileSync(file);
    const load = (): Speller => {
      const speller = new Speller(decodeDictionary(encoded));
      speller.check('a');
      return speller;
    };
    const [[, time], bytes] = await retained(() => once(load));
    return { time, bytes };
  }
  // WebAssembly's memory is in no heap statistic, and pages that it has not touched cost nothing.
  const load = await hunspellAsm();
  globalThis.gc?.();
  const before = process.memoryUsage().rss;
  const [checker, time] = once(() => load(files));
  globalThis.gc?.();
  const bytes = process.memoryUsage().rss - before;
  checker.spell('a');
  return { time, bytes };
}

console.log(JSON.stringify(await measure()));
