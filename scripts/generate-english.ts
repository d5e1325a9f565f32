// Writes the bundled English dictionary as a module, from the data packages.
import { renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { expandHunspell } from '../src/cli/hunspell.js';
import { Dawg, encodeDawg } from '../src/index.js';
import { weighEnglish } from './english-frequencies.js';

const OUTPUT = 'src/en/data.generated.ts';

const folder = dirname(createRequire(import.meta.url).resolve('dictionary-en'));
const words = new Set<string>();
const { forbidden, unsuggested } = await expandHunspell(
  join(folder, 'index.dic'),
  join(folder, 'index.aff'),
  (word) => {
    // Digits and ordinals are there only as parts for Hunspell's compound rules.
    if (!/^\d/.test(word)) words.add(word);
  },
);
for (const word of forbidden) words.delete(word);

const base64 = (dawg: Dawg): string => Buffer.from(encodeDawg(dawg)).toString('base64');
writeFileSync(
  `${OUTPUT}.tmp`,
  `/*! English words from SCOWL, with frequencies from SUBTLEXus and Google Books Ngram. See NOTICE.md in lexomaton. */
export const WORDS: string = '${base64(Dawg.fromEntries(weighEnglish(words)))}';
export const UNSUGGESTED: string = '${base64(Dawg.from(unsuggested, { reverseIndex: false }))}';
`,
);
renameSync(`${OUTPUT}.tmp`, OUTPUT);
