// Writes the bundled English dictionary as a module, from the data packages.
import { renameSync, writeFileSync } from 'node:fs';
import american from 'dictionary-en';
import type { Inflected } from '../src/dictionary/inflected.js';
import { Trait } from '../src/dictionary/readings.js';
import { contentsOf } from '../src/dictionary/spelling-dictionary.js';
import { compileHunspell } from '../src/hunspell/index.js';
import { Dawg, encodeDawg } from '../src/index.js';
import { weighEnglish } from './english-frequencies.js';

const OUTPUT = 'src/en/data.generated.ts';

const { lexicon, checker } = contentsOf('dictionary', compileHunspell(american)).words as Inflected;
// Digits and ordinals are there only as parts for Hunspell's compound rules.
const words = new Set([...lexicon.formsUnder('')].filter((word) => !/^\d/.test(word)));
const unsuggested = [...words].filter((word) => checker.traitsOf(word) & Trait.Unsuggested);

const base64 = (dawg: Dawg): string => Buffer.from(encodeDawg(dawg)).toString('base64');
writeFileSync(
  `${OUTPUT}.tmp`,
  `/*! English words from SCOWL, with frequencies from SUBTLEXus and Google Books Ngram. See NOTICE.md in lexomaton. */
export const WORDS: string = '${base64(Dawg.fromEntries(weighEnglish(words)))}';
export const UNSUGGESTED: string = '${base64(Dawg.from(unsuggested, { reverseIndex: false }))}';
`,
);
renameSync(`${OUTPUT}.tmp`, OUTPUT);
