import { Kind, kindAt } from '../../text/characters.js';
import { widthOf } from '../../text/code-points.js';
import { cheapestCut, type Piece } from '../cheapest-cut.js';
import { type Extent, tokensOf } from '../text/words.js';
import type { Vocabulary } from '../vocabulary.js';
import type { Term, WordModel } from './word-model.js';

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

/** Past this, a script has no abbreviations of one or two letters. */
const LAST_LATIN = '\u0250';

/** A word, or one character of a stretch that is none. */
interface Snippet extends Piece {
  readonly term: Term | undefined;
}

/** Where the character at `index` ends, with the marks and what is invisible after it. */
function characterEnd(text: string, index: number): number {
  let end = index;
  do end += widthOf(text.codePointAt(end) as number);
  while (isAttached(text, end));
  return end;
}

const isAttached = (text: string, index: number): boolean =>
  kindAt(text, index) === Kind.Mark || kindAt(text, index) === Kind.Invisible;

/** Cuts a text into its likeliest words. Runs of digits and single marks are pieces too, and white space is dropped. */
export function segment(text: string, vocabulary: Vocabulary, model: WordModel): string[] {
  const pieces: string[] = [];
  let done = 0;
  const addMarksUpTo = (end: number): void => {
    for (let next = done; done < end; done = next) {
      const isSpace = kindAt(text, done) === Kind.Space;
      next = isSpace ? done + 1 : characterEnd(text, done);
      if (!isSpace) pieces.push(text.slice(done, next));
    }
  };
  for (const { start, end } of runsOf(text)) {
    addMarksUpTo(start);
    while (done < end) {
      const isDigits = kindAt(text, done) === Kind.Digit;
      const from = done;
      do done = characterEnd(text, done);
      while (done < end && (kindAt(text, done) === Kind.Digit) === isDigits);
      const run = text.slice(from, done);
      for (const word of isDigits ? [run] : cutLetters(run, vocabulary, model)) pieces.push(word);
    }
  }
  addMarksUpTo(text.length);
  return pieces;
}

/** The words of a text, with those that nothing parts as one: an entry may be in two scripts. */
function* runsOf(text: string): Generator<Extent> {
  let run: Extent | undefined;
  for (const token of tokensOf(text)) {
    if (run !== undefined && run.end < token.start) yield run;
    run = run?.end === token.start ? { start: run.start, end: token.end } : token;
  }
  if (run !== undefined) yield run;
}

function cutLetters(run: string, vocabulary: Vocabulary, model: WordModel): string[] {
  const segmentsAt = (from: number): Snippet[] => {
    // A stretch of unknown letters pays where it starts, and at the start of the run nothing comes before to charge it.
    const cost = COST.unknownLetter + (from === 0 ? COST.unknown : 0);
    const segments: Snippet[] = [{ to: characterEnd(run, from), cost, term: undefined }];
    for (const to of vocabulary.endsFrom(run, from)) {
      const word = run.slice(from, to);
      const term = model.termOf(word);
      if (!term.isListed || isAttached(run, to) || vocabulary.isRemoved(word)) continue;
      const isAbbreviation =
        word.length <= 2 && term.isCounted && model.pairs !== undefined && !term.isPaired && word <= LAST_LATIN;
      const hasInnerCapital = /[a-z][A-Z]/.test(word) && !vocabulary.acceptsWhole(word);
      segments.push({
        to,
        term,
        cost: term.cost + (isAbbreviation ? COST.shortWord : 0) + (hasInnerCapital ? COST.innerCapital : 0),
      });
    }
    return segments;
  };
  const link = (before: Snippet, after: Snippet): number => {
    if (after.term === undefined) return before.term === undefined ? 0 : COST.unknown;
    return before.term === undefined ? 0 : -COST.neighbours * model.affinity(before.term, after.term);
  };
  const segments = cheapestCut(run.length, segmentsAt, link) ?? [];
  const words: string[] = [];
  let start = 0;
  for (const [index, { to, term }] of segments.entries()) {
    if (term === undefined && index + 1 < segments.length && segments[index + 1].term === undefined) continue;
    words.push(run.slice(start, to));
    start = to;
  }
  return words;
}
