import assert from 'node:assert/strict';
import { AnagramAutomaton, type Automaton, Dawg, RegExpAutomaton } from '../../dist/index.js';
import { fresh, type List, wordsOf } from '../support/lists.js';
import { race } from '../support/measure.js';
import { comparison } from '../support/table.js';

function fitsRack(word: string, rack: string, partial: boolean): boolean {
  if (partial ? word.length > rack.length : word.length !== rack.length) return false;
  let used = 0;
  for (let index = 0; index < word.length; index++) {
    let tile = rack.indexOf(word[index]);
    while (tile >= 0 && used & (1 << tile)) tile = rack.indexOf(word[index], tile + 1);
    if (tile < 0) return false;
    used |= 1 << tile;
  }
  return true;
}

/** Each search makes its automaton anew, so no state is kept from the one before. */
export async function patterns(list: List): Promise<void> {
  const dawg = Dawg.from(wordsOf(list));
  const words = fresh([...dawg]);
  const row = comparison(`Patterns on ${list.name}`);
  const compare = async (
    name: string,
    make: () => Automaton<unknown>,
    test: (word: string) => boolean,
  ): Promise<void> => {
    const [theirs, ours] = [(): string[] => words.filter(test), (): string[] => [...dawg.search(make())]];
    assert.deepEqual(ours(), theirs());
    row(name, 'filtering an array', await race(theirs, ours));
  };
  for (const [source, expression] of [
    ['inter.*tion', /^inter.*tion$/],
    ['c.o..w..d', /^c.o..w..d$/],
    ['.*ough', /ough$/],
    ['.*ough.*', /ough/],
  ] as const) {
    await compare(
      `\`${source}\``,
      () => new RegExpAutomaton(source),
      (word) => expression.test(word),
    );
  }
  for (const partial of [false, true]) {
    const name = `the rack \`retains\`${partial ? ', partial' : ''}`;
    await compare(
      name,
      () => new AnagramAutomaton('retains', { partial }),
      (word) => fitsRack(word, 'retains', partial),
    );
  }
}
