// A pool of workers over one copy of a dictionary: npm run pool -- FILE WORD…
import { readFile } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { isReady } from 'lexomaton';
import { encodeReadyDictionary, openDictionary } from 'lexomaton/spell';
import { SpellerPool } from './pool.js';

const [path, ...words] = process.argv.slice(2);
if (path === undefined) throw new Error('Name a file from lexomaton build --speller, and then some words.');
const bytes = await readFile(path);
const dictionary = openDictionary(bytes);
// Each thread would decode an ordinary file for itself, or a ready one from another release.
const ready = isReady(bytes) ? bytes : encodeReadyDictionary(dictionary);

const pool = new SpellerPool(new URL('worker.js', import.meta.url), ready, availableParallelism());
const answers = await Promise.all(words.map((word) => pool.suggest([word])));
for (const [place, [suggestions]] of answers.entries()) console.log(`${words[place]}: ${suggestions.join(', ')}`);
await pool.close();
