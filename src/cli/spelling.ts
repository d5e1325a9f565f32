import { Speller } from '../spell/speller.js';
import type { Call, Flags } from './command.js';
import { DICTIONARY_FLAGS, dictionaryPath } from './queries.js';
import { bundledEnglish, readDictionary } from './sources.js';

export const SPELLING_FLAGS: Flags = {
  limit: { value: 'N', help: 'the most suggestions for a word (default 5)' },
  words: { value: 'FILE', help: 'a word list of your own, accepted as well' },
  ...DICTIONARY_FLAGS,
};

export async function spellerFor(call: Call): Promise<Speller> {
  const path = dictionaryPath(call);
  const speller =
    path === undefined
      ? (await bundledEnglish()).englishSpeller()
      : new Speller((await readDictionary(path, call)).withReverseIndex(), { locale: call.text('locale') });
  const ownPath = call.text('words');
  return ownPath === undefined
    ? speller
    : speller.importUserWords({ added: [...(await readDictionary(ownPath, call))] });
}
