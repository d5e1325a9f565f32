// npm run test:hunspell -- FOLDER
// Runs Hunspell's own tests, which are not in this repository: every word of X.good is right under X.aff and X.dic, and
// every word of X.wrong is wrong. Each is run on the flat and on the layered form.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Speller } from '../src/spell/index.js';
import { bothForms } from '../test/support/hunspell.js';

const [folder] = process.argv.slice(2);
const tests = readdirSync(folder).flatMap((name) => (name.endsWith('.aff') ? [join(folder, name.slice(0, -4))] : []));
const wordsIn = (path: string): string[] => (existsSync(path) ? (readFileSync(path, 'utf8').match(/\S+/g) ?? []) : []);

let failed = 0;
for (const stem of tests) {
  const misjudged = bothForms({ aff: readFileSync(`${stem}.aff`), dic: readFileSync(`${stem}.dic`) })
    .map((dictionary) => new Speller(dictionary))
    .flatMap((speller) => [
      ...wordsIn(`${stem}.good`).filter((word) => !speller.check(word)),
      ...wordsIn(`${stem}.wrong`).filter((word) => speller.check(word)),
    ]);
  if (misjudged.length === 0) continue;
  failed++;
  console.log(`${stem}: ${[...new Set(misjudged)].join(' ')}`);
}
console.log(`${tests.length - failed} passed, ${failed} failed`);
if (failed > 0 || tests.length === 0) process.exitCode = 1;
