import assert from 'node:assert/strict';
import { type CostRule, CostTable, Dawg, distanceWithin } from '../../dist/index.js';
import { seeded } from '../../test/support/random.js';
import { ENGLISH, entriesOf, fresh, typos, wordsOf } from '../support/lists.js';
import { raceAfresh } from '../support/measure.js';
import { table, time, times } from '../support/table.js';

/** What a scanner read, and what was printed. */
const OCR_CONFUSIONS =
  'rn:m m:rn cl:d d:cl vv:w w:vv li:h ii:u nn:m ri:n 1:l 1:i l:i i:l 0:o 5:s c:e e:c u:n n:u h:b'.split(' ');
const OCR_RULES: CostRule[] = OCR_CONFUSIONS.map((pair) => pair.split(':')).map(([from, to]) => ({
  from,
  to,
  cost: 0.25,
}));

const KEY_ROWS = ['qwertyuiop', 'asdfghjkl', 'zxcvbnm'];
/** Each key with the six that touch it on a staggered keyboard. */
const KEY_RULES: CostRule[] = KEY_ROWS.flatMap((keys, row) =>
  [...keys].flatMap((from, column) => {
    const [above, below] = [KEY_ROWS[row - 1] ?? '', KEY_ROWS[row + 1] ?? ''];
    const around = [
      keys[column - 1],
      keys[column + 1],
      above[column],
      above[column + 1],
      below[column - 1],
      below[column],
    ];
    return around.filter((to) => to !== undefined).map((to) => ({ from, to, cost: 0.5 }));
  }),
);

/** Lookups with a table of costs, each against a plain lookup at two edits on the same queries. */
export function costs(): void {
  const words = wordsOf(ENGLISH);
  const dawg = Dawg.fromEntries(entriesOf(ENGLISH));
  const random = seeded(1);
  const row = table('Edit costs', 'Rules', 'Budget', 'Matches', 'With costs', 'Plain, two edits', 'Times as long');
  const works: [name: string, rules: CostRule[], budgets: number[]][] = [
    [`${OCR_RULES.length} OCR rules at 0.25`, OCR_RULES, [1, 1.5, 2]],
    ['Neighbouring keys at 0.5', KEY_RULES, [1, 1.5, 2]],
  ];
  for (const [name, rules, budgets] of works) {
    const options = { costTable: new CostTable({ rules }) };
    for (const budget of budgets) {
      for (const query of typos(words, 3, random)) {
        const scanned = words.map((word) => [word, distanceWithin(query, word, budget, options)] as const);
        assert.deepEqual(
          new Map(dawg.fuzzy(query, budget, options).map(({ word, distance }) => [word, distance])),
          new Map(scanned.filter(([, distance]) => distance !== undefined)),
        );
      }
      const counted = typos(words, 1000);
      const matches =
        counted.reduce((sum, query) => sum + dawg.fuzzy(query, budget, options).length, 0) / counted.length;
      const { nanoseconds, lead } = raceAfresh(
        () => typos(words, 400, random),
        (query) => dawg.fuzzy(query, budget, options),
        (query) => dawg.fuzzy(query, 2),
      );
      row(name, String(budget), matches.toFixed(1), ...nanoseconds.map(time), times(lead));
    }
  }
}

/** The index of the first word that is not less than `text`. */
function lowerBound(words: readonly string[], text: string): number {
  let low = 0;
  for (let high = words.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (words[middle] < text) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Questions about prefixes, against binary search in a sorted array. */
export function prefixes(): void {
  const words = wordsOf(ENGLISH);
  const dawg = Dawg.from(words, { reverseIndex: false });
  const random = seeded(2);
  // As in a word game, some are prefixes of a word and some are dead ends.
  const makePrefixes = (): string[] =>
    fresh(typos(words, 5000, random).map((typo) => typo.slice(0, 1 + random(typo.length))));
  const row = table('Prefixes', 'Work', 'Binary search', '`Dawg`', 'Faster by');
  const works: [name: string, ...jobs: ((prefix: string) => unknown)[]][] = [
    [
      '`hasPrefix`',
      (prefix) => words[lowerBound(words, prefix)]?.startsWith(prefix) ?? false,
      (prefix) => dawg.hasPrefix(prefix),
    ],
    [
      '`countPrefix`',
      (prefix) => lowerBound(words, `${prefix}\uffff`) - lowerBound(words, prefix),
      (prefix) => dawg.countPrefix(prefix),
    ],
    ['`countBefore`', (prefix) => lowerBound(words, prefix), (prefix) => dawg.countBefore(prefix)],
  ];
  for (const [name, theirs, ours] of works) {
    for (const prefix of makePrefixes()) assert.equal(ours(prefix), theirs(prefix));
    const { nanoseconds, lead } = raceAfresh(makePrefixes, theirs, ours);
    row(name, ...nanoseconds.map(time), times(lead));
  }
}
