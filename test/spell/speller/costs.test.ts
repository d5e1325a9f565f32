import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Dawg } from '../../../src/index.js';
import { CompiledCosts } from '../../../src/spell/error-model/compiled-costs.js';
import { completeCosts } from '../../../src/spell/error-model/edit-costs.js';
import { SoundAlikes } from '../../../src/spell/error-model/sound-alike.js';
import { TypoScorer } from '../../../src/spell/error-model/typo-scorer.js';
import { learnEditCosts, Speller } from '../../../src/spell/index.js';
import { allStrings } from '../../support/naive.js';
import { forAll, textOver } from '../../support/random.js';
import { suite } from '../../support/suite.js';

/** Tries every way to cut both texts into pairs of fragments. */
function naiveCost(meant, typed, costs) {
  const best = Array.from({ length: meant.length + 1 }, () => new Array(typed.length + 1).fill(Infinity));
  best[0][0] = 0;
  const priceOf = (i, toI, j, toJ) => {
    const [from, to] = [meant.slice(i, toI), typed.slice(j, toJ)];
    const prices = [from === to ? 0 : (costs.rules[from]?.[to] ?? Infinity)];
    if (from.length === 1 && to.length === 1) prices.push(costs.wrong);
    if (from.length === 1 && to === '') prices.push(costs.missing, meant[i - 1] === from ? costs.undoubled : Infinity);
    if (from === '' && to.length === 1)
      prices.push(costs.extra, [typed[j - 1], typed[toJ]].includes(to) ? costs.doubled : Infinity);
    if (from.length === 2 && to === from[1] + from[0]) prices.push(costs.swap);
    return Math.min(...prices);
  };
  for (let i = 0; i <= meant.length; i++) {
    for (let j = 0; j <= typed.length; j++) {
      for (let toI = i; toI <= meant.length; toI++) {
        for (let toJ = j; toJ <= typed.length; toJ++)
          best[toI][toJ] = Math.min(best[toI][toJ], best[i][j] + priceOf(i, toI, j, toJ));
      }
    }
  }
  return best[meant.length][typed.length];
}

suite('edit costs', (test) => {
  test('the scorer finds the cheapest way, within any bound that it is under', () => {
    const costsByTyped = fc.dictionary(textOver('abc', 3), fc.integer({ min: 1, max: 8 }));
    const rules = fc.dictionary(textOver('abc', 3), costsByTyped);
    forAll(
      [rules, textOver('abc', 7), textOver('abc', 7), fc.nat(30)],
      (table, meant, typed, enough) => {
        const costs = completeCosts({ rules: table, keyboard: [], sounds: [] });
        const scorer = new TypoScorer(new CompiledCosts(costs));
        // What it keeps of one text and one candidate must not show in the next.
        scorer.costOfText(meant, typed);
        scorer.costOfText(typed, `${meant.slice(0, 3)}cab`, 2);
        const expected = naiveCost(meant, typed, costs);
        assert.equal(scorer.costOfText(typed, meant), expected);
        assert.equal(scorer.costOfText(typed, meant, enough), expected <= enough ? expected : Infinity);
      },
      1500,
    );
  });

  test('a charge on accents holds for its call alone', () => {
    const scorer = new TypoScorer(new CompiledCosts(completeCosts({ accent: 1 })));
    const meant = Int32Array.from('été', (letter) => letter.codePointAt(0));
    assert.deepEqual(
      [0, 3, 0].map((charge) => scorer.costOf('ete', meant, 3, Infinity, charge)),
      [2, 8, 2],
    );
  });

  test('a rule or a swap is followed past cells that are all too costly', () => {
    const scorer = new TypoScorer(new CompiledCosts(completeCosts({ rules: { ough: { u: 1 } } })));
    assert.equal(scorer.costOfText('u', 'ough', 1), 1);
    const costs = completeCosts({ keyboard: [], sounds: [] });
    assert.equal(new TypoScorer(new CompiledCosts(costs)).costOfText('bccba', 'bacab', 14), 14);
  });

  test('the words found by sound are those that a regular expression of the respellings matches', () => {
    const words = Dawg.from(allStrings('fphe', 6));
    const patterns = { f: '(f+|p+h+)', ph: '(f+|p+h+)', p: 'p+', h: 'h+', e: 'e*' };
    const soundAlikes = new SoundAlikes(['f ph', 'e _']);
    for (const typed of ['f', 'ffe', 'peh', 'hph', 'epf']) {
      const sounds = typed.replace(/(.)\1/g, '$1').match(/ph|./g);
      const spelled = sounds.map((sound) => (sound === 'ph' ? '(f+|p+e*h+)' : patterns[sound]));
      const expression = new RegExp(`^e*${spelled.join('e*')}e*$`);
      const found = [...words.search(soundAlikes.automatonFor(typed, (letter) => letter))];
      assert.deepEqual(
        found,
        [...words].filter((word) => expression.test(word)),
        typed,
      );
    }
  });

  test('a typo that is learned from some words is corrected in others', () => {
    const taught = ['vater', 'vogel', 'viel', 'voll', 'vor'].map((right) => [right.replace('v', 'w'), right]);
    const dawg = Dawg.from(['vase', 'ease']);
    assert.equal(new Speller(dawg).suggest('wase')[0], 'ease');
    const costs = JSON.parse(JSON.stringify(learnEditCosts(taught)));
    assert.equal(new Speller(dawg, { costs }).suggest('wase')[0], 'vase');
  });

  test('no rule holds a whole misspelling, and no pairs give the defaults', () => {
    const { rules } = learnEditCosts(Array.from({ length: 50 }, () => ['teh', 'the']));
    assert.deepEqual(
      Object.keys(rules).filter((meant) => meant.includes('the')),
      [],
    );
    assert.deepEqual(learnEditCosts([]), completeCosts({}));
    assert.throws(() => learnEditCosts(['ab']), /TypeError: each of pairs/);
  });
});
