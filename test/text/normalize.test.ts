import assert from 'node:assert/strict';
import { parseWordList } from '../../src/index.js';
import { Autocomplete, Typeahead } from '../../src/search/autocomplete/index.js';
import { foldText } from '../../src/search/substring/index.js';
import { DocumentChecker } from '../../src/spell/documents/index.js';
import { englishSpeller } from '../../src/spell/en/index.js';
import { compileHunspell } from '../../src/spell/hunspell/index.js';
import { countPairs, Speller } from '../../src/spell/index.js';
import { normalize } from '../../src/text/normalize.js';
import { forAll, textOver } from '../support/random.js';
import { suite } from '../support/suite.js';

/** The longest run of combining marks that `job` hands to the engine, whose time is quadratic in that length. */
function longestRunNormalisedBy(job) {
  const original = String.prototype.normalize;
  let longest = 0;
  String.prototype.normalize = function (form) {
    for (const [run] of this.matchAll(/\p{M}+/gu)) longest = Math.max(longest, run.length);
    return original.call(this, form);
  };
  try {
    job();
  } finally {
    String.prototype.normalize = original;
  }
  return longest;
}

suite('normalising', (test) => {
  test('agrees with the engine on a long text with short runs of marks', () => {
    forAll([textOver('aé\u0301\u0323ﬁ\u1100\u1161😀', 20)], (piece) => {
      const text = `a${piece}`.repeat(100);
      for (const form of ['NFC', 'NFD', 'NFKD']) assert.equal(normalize(text, form), text.normalize(form));
    });
  });

  test('loses no mark of a long run', () => {
    const text = `a${'\u0301\u0323'.repeat(500)}b`;
    assert.deepEqual([...normalize(text, 'NFD')].sort(), [...text].sort());
  });

  test('no call hands the engine a long run of marks', () => {
    const text = `a${'\u0301\u0323'.repeat(1000)}`;
    const spellers = [englishSpeller(), new Speller(compileHunspell({ aff: 'SET UTF-8', dic: '1\ncat' }))];
    const jobs = [
      ...spellers.flatMap((speller) => [
        ...['check', 'suggest', 'checkText', 'correct', 'segment', 'complete'].map((name) => () => speller[name](text)),
        () => speller.check(text.toUpperCase()),
        () => new DocumentChecker(speller).correct(`It is ${text} here.`),
        () => new DocumentChecker(speller).check(`lexomaton-words ${text}\nIt is ${text} here.`),
      ]),
      () => new Autocomplete([text]).search(text),
      () => new Typeahead([`${text} a+`]).search('a+'),
      () => foldText(text),
      () => parseWordList(text),
      () => parseWordList(text, { format: 'hunspell-personal' }),
      () => countPairs([`a ${text}`]),
    ];
    for (const job of jobs) assert.ok(longestRunNormalisedBy(job) <= 256, String(job));
  });
});
