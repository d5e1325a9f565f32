// Measures the work of a search repeatably. It counts the steps, and prices each at roughly the microseconds that it
// takes.

import type { Query } from '../../src/fuzzy/query.js';
import { Ranking } from '../../src/fuzzy/ranking.js';
import { ListDictionary } from '../../src/spell/dictionary/list-dictionary.js';
import { RuleDictionary } from '../../src/spell/dictionary/rule-dictionary.js';
import { TypoScorer } from '../../src/spell/error-model/typo-scorer.js';
import { Vocabulary } from '../../src/spell/speller/vocabulary.js';

const PER_CALL = 10;
let spent = 0;

function charge<Owner extends object>(owner: Owner, name: keyof Owner, price: (first: never) => number): void {
  const method = owner[name] as (...args: unknown[]) => unknown;
  owner[name] = function (this: Owner, ...args: unknown[]): unknown {
    spent += price(args[0] as never);
    return method.apply(this, args);
  } as Owner[keyof Owner];
}

charge(Ranking.prototype, 'sort', ({ moves, hits }: Query) => 3 + 0.02 * moves + 0.04 * hits.end);
charge(TypoScorer.prototype, 'costOf', () => 1.5);
charge(Vocabulary.prototype, 'maySuggest', () => 2);
for (const kind of [ListDictionary.prototype, RuleDictionary.prototype]) {
  charge(kind, 'entriesMatching', () => 80);
  charge(kind, 'commonestUnder', () => 6);
  charge(kind, 'endsFrom', () => 3);
}

export function workOf<Result>(job: () => Result): [Result, number] {
  spent = PER_CALL;
  return [job(), spent];
}
