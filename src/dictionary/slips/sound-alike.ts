import type { Automaton } from '../../automaton/automaton.js';
import { lowestBitIndex } from '../../base/buffers.js';
import { codePointsOf } from '../../text/code-points.js';
import type { Fold } from '../../text/fold.js';
import { anchored, MAX_FRAGMENT, spellingsIn, WORD_END, WORD_START } from './edit-costs.js';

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

/** Where some letters of a word have led: between typed letters, and part of the way through spellings. */
interface Progress {
  /** A bit for each number of typed letters that is wholly accounted for. */
  readonly positions: number;
  readonly threads: readonly Thread[];
}

/** A set of positions with all the spellings that start there. Few occur, so each remembers where a letter leads. */
interface Place extends Progress {
  /** `letterBit` of each letter that can come next. */
  readonly wanted: number;
  readonly after: Map<number, Progress>;
}

interface State {
  readonly place: Place;
  readonly threads: readonly Thread[];
  readonly lastLetter: number;
  /** As that of a place, which turns most letters away at once. */
  readonly wanted: number;
}

const NOWHERE: Place = { positions: 0, threads: [], wanted: 0, after: /* @__PURE__ */ new Map() };
const DEAD: State = { place: NOWHERE, threads: [], lastLetter: -1, wanted: 0 };

/** Adds to `progress` where the threads lead by one letter. */
function follow(threads: readonly Thread[], letter: number, progress: Progress): Progress {
  let { positions, threads: kept } = progress;
  for (const { spellings, to } of threads) {
    const next = spellings.letters & letterBit(letter) ? spellings.next.get(letter) : undefined;
    if (next?.isWhole) positions |= 1 << to;
    if (next?.letters) kept = [...kept, { spellings: next, to }];
  }
  return positions === progress.positions && kept === progress.threads ? progress : { positions, threads: kept };
}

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

    const places = new Map<number, Place>();
    const placeOf = (reached: number): Place => {
      let place = places.get(reached);
      if (place !== undefined) return place;
      const threads: Thread[] = [];
      let [positions, wanted] = [reached, 0];
      for (let from = 0; from < letters.length; from++) {
        if ((positions & (1 << from)) === 0) continue;
        wanted |= letterBit(symbols[from]);
        for (const thread of threadsFrom[from]) {
          threads.push(thread);
          wanted |= thread.spellings.letters;
          // A spelling that is whole before any letter is a silent one.
          if (thread.spellings.isWhole) positions |= 1 << thread.to;
        }
      }
      place = { positions, threads, wanted, after: new Map() };
      places.set(reached, place);
      return place;
    };
    const advance = ({ place, threads }: State, letter: number): Progress => {
      let progress = place.after.get(letter);
      if (progress === undefined) {
        let positions = 0;
        for (let rest = place.positions; rest !== 0; rest &= rest - 1)
          if (symbols[lowestBitIndex(rest)] === letter) positions |= (rest & -rest) << 1;
        progress = follow(place.threads, letter, { positions, threads: [] });
        place.after.set(letter, progress);
      }
      return follow(threads, letter, progress);
    };
    const step = (state: State, letter: number): State => {
      if ((state.wanted & letterBit(letter)) === 0) return DEAD;
      let { positions, threads } = advance(state, letter);
      if (letter === state.lastLetter) {
        positions |= state.place.positions;
        threads = threads.concat(state.threads);
      }
      if (positions === 0 && threads.length === 0) return DEAD;
      const place = placeOf(positions);
      let wanted = place.wanted | letterBit(letter);
      for (const { spellings } of threads) wanted |= spellings.letters;
      return { place, threads, lastLetter: letter, wanted };
    };
    const [start, end] = codePointsOf(WORD_START + WORD_END);
    return {
      unit: 'codePoint',
      start: () =>
        step(
          {
            place: { positions: 1, threads: threadsFrom[0], wanted: -1, after: new Map() },
            threads: [],
            lastLetter: -1,
            wanted: -1,
          },
          start,
        ),
      step: (state, symbol) => step(state, fold(symbol)),
      isMatch: (state) => state !== DEAD && step(state, end).place.positions >> letters.length !== 0,
      canMatch: (state) => state !== DEAD,
    };
  }
}
