import { withApostrophesOf } from '../text/joints.js';
import { plainForm, readableForm } from '../text/plain-form.js';
import type { PairTable } from './context/pair-table.js';
import { CONTEXT_POOL, inContext } from './context/rerank.js';
import { WordModel } from './context/word-model.js';
import { candidatesFor } from './suggest/suggest.js';
import type { Vocabulary } from './vocabulary.js';

export const DEFAULT_LIMIT = 5;

/** Ranks what was found for a word, given the text on either side of it. */
export type Suggester = (before: string, after: string) => string[];

/** Searches once for a typed word, however many places of a text it stands in. */
export function suggesterFor(
  word: string,
  vocabulary: Vocabulary,
  { limit, pairs, isNearOnly }: { limit: number; pairs: PairTable | undefined; isNearOnly: boolean },
): Suggester {
  const model = pairs && new WordModel(vocabulary, pairs);
  const [plain, readable] = [plainForm(word), readableForm(word)];
  const sought = plain === readable || vocabulary.accepts(word) ? plain : readable;
  const candidates = candidatesFor(sought, model ? Math.max(limit, CONTEXT_POOL) : limit, vocabulary, isNearOnly);
  return (before, after) =>
    (model ? inContext(candidates, before, after, model) : candidates)
      .slice(0, limit)
      .map((candidate) => withApostrophesOf(word, candidate.word));
}
