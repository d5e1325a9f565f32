import { Dawg } from '../dawg/dawg.js';
import { Speller } from '../spell/speller.js';
import type { Call, Flags } from './command.js';
import { DICTIONARY_FLAGS } from './queries.js';
import { bundledEnglish, readSource } from './sources.js';

export const SPELLING_FLAGS: Flags = {
  limit: { value: 'N', help: 'the most suggestions for a word (default 5)' },
  words: { value: 'FILE', help: 'a word list of your own, accepted as well' },
  ...DICTIONARY_FLAGS,
};

export async function spellerFor(call: Call): Promise<Speller> {
  const path = call.text('dictionary');
  const ownPath = call.text('words');
  const wrong: string[] = [];
  const own = ownPath === undefined ? [] : [await readSource(ownPath, call, wrong)];
  if (path === undefined) return (await bundledEnglish()).englishSpeller(own).importUserWords({ removed: wrong });
  const source = await readSource(path, call);
  return new Speller([source instanceof Dawg ? source.withReverseIndex() : source, ...own], {
    locale: call.text('locale'),
  }).importUserWords({ removed: wrong });
}
