import { isLetter, Kind } from '../../text/characters.js';
import { EntryFinder } from '../text/entries.js';
import { isApostrophe, kindAt, widthOf } from '../text/words.js';
import type { Vocabulary } from '../vocabulary.js';
import { bestPath, type Edge } from './lattice.js';
import type { WordModel } from './word-model.js';

/** Tuned on English that is not held out. */
const COST = {
  /** Starting a stretch that is no word, and each of its characters. */
  unknown: 10,
  unknownLetter: 2.6,
  /** Nearly any one or two letters are some abbreviation, which no pair vouches for. */
  shortWord: 4,
  /** A word that runs on past a capital, as `ThisIs` would. */
  innerCapital: 8,
  neighbours: 0.9,
};

interface Piece extends Edge {
  readonly isUnknown: boolean;
}

/** Cuts a text into its likeliest words. Runs of digits and single marks are pieces too, and white space is dropped. */
export function segment(text: string, vocabulary: Vocabulary, model: WordModel): string[] {
  const entries = new EntryFinder(vocabulary.languages);
  const pieces: string[] = [];
  for (let start = 0, end = 0; start < text.length; start = end) {
    const kind = kindAt(text, start);
    const goesOn = (index: number): boolean => {
      const next = kindAt(text, index);
      if (next === Kind.Mark || next === Kind.Invisible) return index < text.length && kind !== Kind.Space;
      if (kind === Kind.Digit) return next === Kind.Digit;
      return (
        isLetter(kind) &&
        (isLetter(next) || (isApostrophe(text.charCodeAt(index)) && isLetter(kindAt(text, index + 1))))
      );
    };
    do end += widthOf(text.codePointAt(end) as number);
    while (goesOn(end));
    if (isLetter(kind))
      for (const word of cutLetters(text.slice(start, end), vocabulary, entries, model)) pieces.push(word);
    else if (kind !== Kind.Space) pieces.push(text.slice(start, end));
  }
  return pieces;
}

function cutLetters(run: string, vocabulary: Vocabulary, entries: EntryFinder, model: WordModel): string[] {
  const unknown = model.termOf('');
  const isCut = (index: number): boolean => kindAt(run, index) !== Kind.Mark && kindAt(run, index) !== Kind.Invisible;
  const edges: Piece[] = [];
  for (let from = 0, next = 0; from < run.length; from = next) {
    do next += widthOf(run.codePointAt(next) as number);
    while (!isCut(next));
    edges.push({ from, to: next, first: unknown, last: unknown, cost: COST.unknownLetter, isUnknown: true });
    for (const to of entries.endsFrom(run, from)) {
      const word = run.slice(from, to);
      const term = model.termOf(word);
      if (!term.isListed || !isCut(to) || vocabulary.isRemoved(word)) continue;
      const isAbbreviation =
        word.length <= 2 && term.isCounted && model.pairs !== undefined && !term.isPaired && word <= '\u0250';
      const cost =
        term.cost +
        (isAbbreviation ? COST.shortWord : 0) +
        (/[a-z][A-Z]/.test(word) && !vocabulary.acceptsWord(word) ? COST.innerCapital : 0);
      edges.push({ from, to, first: term, last: term, cost, isUnknown: false });
    }
  }
  // A stretch of unknown letters pays where it starts, and at the start of the run nothing comes before to charge it.
  edges[0] = { ...edges[0], cost: COST.unknownLetter + COST.unknown };
  const link = (before: Piece, after: Piece): number => {
    if (after.isUnknown) return before.isUnknown ? 0 : COST.unknown;
    return before.isUnknown ? 0 : -COST.neighbours * model.affinity(before.last, after.first);
  };
  const words: string[] = [];
  let wasUnknown = false;
  for (const { from, to, isUnknown } of bestPath(edges, link)) {
    if (isUnknown && wasUnknown) words[words.length - 1] += run.slice(from, to);
    else words.push(run.slice(from, to));
    wasUnknown = isUnknown;
  }
  return words;
}
