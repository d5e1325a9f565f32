import type { Automaton } from '../../automaton/automaton.js';
import { lowestBitIndex } from '../../base/buffers.js';
import { anchored, MAX_FRAGMENT, spellingsIn, WORD_END, WORD_START } from '../../dictionary/edit-costs.js';
import { codePointsOf } from '../../text/code-points.js';
import type { Fold } from '../../text/fold.js';

const letterBit = (letter: number): number => 1 << (letter & 31);

/** The spellings that can stand for some typed letters, as a trie. */
class Spellings {
  readonly next = new Map<number, Spellings>();
  /** `letterBit` of each key of `next`. */
  letters = 0;
  isWhole = false;

  add(spelling: string): void {
    let node: Spellings = this;
    for (const letter of codePointsOf(spelling)) {
      const next = node.next.get(letter) ?? new Spellings();
      node.next.set(letter, next);
      node.letters |= letterBit(letter);
      node = next;
    }
    node.isWhole = true;
  }
}

/** Part of the way through a spelling for the typed letters that end at `to`. */
interface Thread {
  readonly spellings: Spellings;
  readonly to: number;
}

interface State {
  readonly threads: readonly Thread[];
  /** A bit for each number of typed letters that is wholly accounted for. */
  readonly positions: number;
  readonly lastLetter: number;
  /** `letterBit` of each letter that can come next, which turns most others away at once. */
  readonly wanted: number;
}

const DEAD: State = { threads: [], positions: 0, lastLetter: -1, wanted: 0 };
/** With its two anchors, a word's positions must fit in the bits of a number. */
const MAX_LETTERS = 30;

const undoubled = (text: string): string => text.replace(/(.)\1+/gu, '$1');

/** Finds the words that can be read aloud like a typed one, however many edits away they are. */
export class SoundAlikes {
  readonly #spellingsFor = new Map<string, Spellings>();

  constructor(sounds: readonly string[]) {
    for (const group of sounds.map((text) => spellingsIn(text).map(undoubled))) {
      for (const typed of group) {
        const spellings = this.#spellingsFor.get(typed) ?? new Spellings();
        this.#spellingsFor.set(typed, spellings);
        for (const meant of group) if (meant !== '' || typed !== '') spellings.add(meant);
      }
    }
  }

  /** Accepts what `word`, in lower case, becomes when any of its sounds are respelled and any letters are doubled. */
  automatonFor(word: string, fold: Fold): Automaton<State> | undefined {
    const letters = [...undoubled(anchored(word))];
    if (letters.length > MAX_LETTERS) return undefined;
    const symbols = codePointsOf(letters.join('')).map(fold);
    const threadsFrom = letters.map((_, from) => {
      const threads: Thread[] = [];
      for (let to = from, typed = ''; to <= Math.min(letters.length, from + MAX_FRAGMENT); typed += letters[to++]) {
        const spellings = this.#spellingsFor.get(typed);
        if (spellings) threads.push({ spellings, to });
      }
      return threads;
    });

    const step = (state: State, letter: number): State => {
      if ((state.wanted & letterBit(letter)) === 0) return DEAD;
      const isDoubled = letter === state.lastLetter;
      let positions = isDoubled ? state.positions : 0;
      let threads: Thread[] | undefined = isDoubled ? [...state.threads] : undefined;
      for (let rest = state.positions; rest !== 0; rest &= rest - 1) {
        if (symbols[lowestBitIndex(rest)] === letter) positions |= (rest & -rest) << 1;
      }
      for (const { spellings, to } of state.threads) {
        const next = spellings.letters & letterBit(letter) ? spellings.next.get(letter) : undefined;
        if (next === undefined) continue;
        if (next.isWhole) positions |= 1 << to;
        if (next.next.size === 0) continue;
        threads ??= [];
        threads.push({ spellings: next, to });
      }
      if (positions === 0 && threads === undefined) return DEAD;
      threads ??= [];
      let wanted = letterBit(letter);
      for (let from = 0; from < letters.length; from++) {
        if ((positions & (1 << from)) === 0) continue;
        wanted |= letterBit(symbols[from]);
        if (isDoubled && state.positions & (1 << from)) continue;
        for (const thread of threadsFrom[from]) {
          threads.push(thread);
          // A spelling that is whole before any letter is a silent one.
          if (thread.spellings.isWhole) positions |= 1 << thread.to;
        }
      }
      for (const { spellings } of threads) wanted |= spellings.letters;
      return { threads, positions, lastLetter: letter, wanted };
    };
    const [start, end] = codePointsOf(WORD_START + WORD_END);
    return {
      unit: 'codePoint',
      start: () => step({ threads: threadsFrom[0], positions: 1, lastLetter: -1, wanted: -1 }, start),
      step: (state, symbol) => step(state, fold(symbol)),
      isMatch: (state) => state !== DEAD && step(state, end).positions >> letters.length !== 0,
      canMatch: (state) => state !== DEAD,
    };
  }
}
