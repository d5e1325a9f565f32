// Phonetic search: an automaton that accepts every word which could be read aloud like a typed one. It simulates an NFA
// whose states are positions in the typed word, with a path between two positions for each respelling of the letters
// between them.

import { type Automaton, Lengths, shortcuts } from '../../automaton/automaton.js';
import { lowestBitIndex } from '../../base/buffers.js';
import { addTo, getOrCreate } from '../../base/maps.js';
import { codePointsOf } from '../../text/code-points.js';
import type { Fold } from '../../text/fold.js';
import { anchored, MAX_FRAGMENT, spellingsIn, WORD_END, WORD_START } from './edit-costs.js';

/** Hashes a letter to one bit, so that a set of letters can be tested with one AND. */
const letterBit = (letter: number): number => 1 << (letter & 31);

/** The spellings that can stand for some typed letters, as a trie. */
interface Respellings {
  readonly next: Map<number, Respellings>;
  /** `letterBit` of each key of `next`. */
  letters: number;
  isWhole: boolean;
}

function buildTrie(spellings: readonly string[]): Respellings {
  const newNode = (): Respellings => ({ next: new Map(), letters: 0, isWhole: false });
  const after = (node: Respellings, letter: number): Respellings => {
    node.letters |= letterBit(letter);
    return getOrCreate(node.next, letter, newNode);
  };
  const root = newNode();
  for (const spelling of spellings) codePointsOf(spelling).reduce(after, root).isWhole = true;
  return root;
}

/** A linked list of NFA threads. Each is partway through a respelling of the typed letters that end at `to`. */
interface Thread {
  readonly respellings: Respellings;
  readonly to: number;
  readonly next: Thread | undefined;
}

/** The state of the automaton: the set of NFA states that some letters of a candidate lead to. */
interface SoundState {
  /** A bit set of the positions in the typed word that have been reached. */
  positions: number;
  threads: Thread | undefined;
  readonly lastLetter: number;
  /** `letterBit` of each letter that can come next. It rejects most letters at once. */
  wanted: number;
}

const DEAD: SoundState = { positions: 0, threads: undefined, lastLetter: -1, wanted: 0 };

/** A word's positions, with its two anchors, must fit in a 32-bit set. */
const MAX_LETTERS = 30;

const undoubled = (text: string): string => text.replace(/(.)\1+/gu, '$1');

/** Finds the words that can be read aloud like a typed one, however many edits away they are. */
export class SoundAlikes {
  /** For each spelling, the groups of sounds that have it. `tries` holds the same as tries, built on demand. */
  private readonly groups = new Map<string, string[][]>();
  private readonly tries = new Map<string, Respellings>();

  constructor(sounds: readonly string[]) {
    for (const group of sounds.map((text) => spellingsIn(text).map(undoubled)))
      for (const typed of group)
        addTo(this.groups, typed, typed === '' ? group.filter((spelling) => spelling !== '') : group);
  }

  /**
   * Builds an automaton that accepts `word`, which is in lower case, with any sounds respelled and any letters doubled.
   * Returns undefined if the word is too long.
   */
  automatonFor(word: string, fold: Fold): Automaton<SoundState> | undefined {
    const letters = [...undoubled(anchored(word))];
    if (letters.length > MAX_LETTERS) return undefined;
    const threadsFrom = letters.map((_, from) => {
      let next: Thread | undefined;
      for (let to = from, typed = ''; to <= Math.min(letters.length, from + MAX_FRAGMENT); typed += letters[to++]) {
        const groups = this.groups.get(typed);
        if (groups) next = { respellings: getOrCreate(this.tries, typed, () => buildTrie(groups.flat())), to, next };
      }
      return next;
    });
    return buildAutomaton(codePointsOf(letters.join('')).map(fold), threadsFrom, fold);
  }
}

function buildAutomaton(symbols: number[], threadsFrom: (Thread | undefined)[], fold: Fold): Automaton<SoundState> {
  // For each position, the letters that can come next, and the positions that silent letters lead to (its ε-closure).
  const wantedAt = [...symbols.map(letterBit), 0];
  const silentlyFrom = wantedAt.map((_, position) => 1 << position);
  for (let position = symbols.length - 1; position >= 0; position--) {
    for (let thread = threadsFrom[position]; thread !== undefined; thread = thread.next) {
      wantedAt[position] |= thread.respellings.letters;
      // A respelling that is complete before its first letter is silence.
      if (thread.respellings.isWhole) silentlyFrom[position] |= silentlyFrom[thread.to];
    }
  }
  const follow = (threads: Thread | undefined, letter: number, state: SoundState): void => {
    for (let thread = threads; thread !== undefined; thread = thread.next) {
      const { respellings, to } = thread;
      const next = respellings.letters & letterBit(letter) ? respellings.next.get(letter) : undefined;
      if (next === undefined) continue;
      if (next.isWhole) state.positions |= silentlyFrom[to];
      if (next.letters !== 0) state.threads = { respellings: next, to, next: state.threads };
      state.wanted |= next.letters;
    }
  };
  const after = (before: SoundState, letter: number): SoundState => {
    if ((before.wanted & letterBit(letter)) === 0) return DEAD;
    const { positions, threads, wanted } = letter === before.lastLetter ? before : DEAD;
    const state = { positions, threads, lastLetter: letter, wanted: wanted | letterBit(letter) };
    follow(before.threads, letter, state);
    for (let rest = before.positions; rest !== 0; rest &= rest - 1) {
      const position = lowestBitIndex(rest);
      if ((wantedAt[position] & letterBit(letter)) === 0) continue;
      if (symbols[position] === letter) state.positions |= silentlyFrom[position + 1];
      follow(threadsFrom[position], letter, state);
    }
    for (let rest = state.positions; rest !== 0; rest &= rest - 1) state.wanted |= wantedAt[lowestBitIndex(rest)];
    return state.positions === 0 && state.threads === undefined ? DEAD : state;
  };
  const automaton: Automaton<SoundState> = {
    unit: 'codePoint',
    start: () => after({ ...DEAD, positions: 1, wanted: -1 }, WORD_START.charCodeAt(0)),
    step: (state, symbol) => after(state, fold(symbol)),
    isMatch: (state) => after(state, WORD_END.charCodeAt(0)).positions >> symbols.length !== 0,
    canMatch: (state) => state !== DEAD,
  };
  // This lets a search skip an arc that leads to the dead state without reading the arc's target.
  shortcuts.set(automaton, { lengthsLeft: (state) => (state === DEAD ? 0 : Lengths.Any) });
  return automaton;
}
