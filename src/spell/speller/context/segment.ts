import { Kind, kindAt } from '../../../text/characters.js';
import { widthOf } from '../../../text/code-points.js';
import type { Extent } from '../../../text/extent.js';
import { LIGATURES, readableForm } from '../../../text/plain-form.js';
import { MODEL } from '../../error-model/fitted.js';
import { isPointInNumber, isShort, tokensOf } from '../text/words.js';
import { findBestPath, type Piece } from '../viterbi.js';
import type { Vocabulary } from '../vocabulary.js';
import type { LanguageModel, Unigram } from './language-model.js';

/**
 * The cost of a number. Every segmentation has the same numbers, so it matters only against an entry that has digits.
 */
const NUMBER_COST = 8;

/**
 * The first code point after the Latin blocks. Only words that sort up to here get the penalty for short abbreviations.
 */
const LAST_LATIN = '\u0250';

const ORDINAL_ENDING_LENGTH = 2;

/** A word, a number, or one character of a run that is neither. */
interface TextPiece extends Piece {
  readonly unigram: Unigram | undefined;
  readonly isUnknown?: boolean;
}

/** Where the character at `index` ends, including the combining marks and invisible characters after it. */
function characterEnd(text: string, index: number): number {
  let end = index;
  do end += widthOf(text.codePointAt(end) as number);
  while (isAttached(text, end));
  return end;
}

const isAttached = (text: string, index: number): boolean =>
  kindAt(text, index) === Kind.Mark || kindAt(text, index) === Kind.Invisible;

/**
 * Splits a text into its likeliest words, by Viterbi search. Numbers and punctuation marks are pieces too, and white
 * space is dropped.
 */
export function segment(text: string, vocabulary: Vocabulary, model: LanguageModel): string[] {
  const pieces: string[] = [];
  let done = 0;
  const addMarksUpTo = (end: number): void => {
    for (let next = done; done < end; done = next) {
      const isSpace = kindAt(text, done) === Kind.Space;
      next = isSpace ? done + 1 : characterEnd(text, done);
      if (!isSpace) pieces.push(text.slice(done, next));
    }
  };
  for (const { start, end } of unbrokenIn(text)) {
    addMarksUpTo(start);
    const run = text.slice(start, end);
    // The run is segmented with its ligatures spelled out, and a cut that falls inside a ligature is dropped.
    const spelled = run.replace(LIGATURES, readableForm);
    let [from, read] = [start, 0];
    for (const cut of cutsOf(spelled, vocabulary, model)) {
      for (; read < cut; done++) read += spelled === run ? 1 : text[done].replace(LIGATURES, readableForm).length;
      if (read > cut) continue;
      pieces.push(text.slice(from, done));
      from = done;
    }
  }
  addMarksUpTo(text.length);
  return pieces;
}

/** The tokens of a text, merged where they touch: an entry may mix two scripts, and a number may have separators. */
function* unbrokenIn(text: string): Generator<Extent> {
  let run: Extent | undefined;
  for (const token of tokensOf(text)) {
    if (run === undefined) run = token;
    else if (run.end === token.start || isPointInNumber(text, run.end)) {
      run = { start: run.start, end: token.end };
    } else {
      yield run;
      run = token;
    }
  }
  if (run !== undefined) yield run;
}

function numbersAt(run: string, from: number, vocabulary: Vocabulary): TextPiece[] {
  let to = from;
  while (kindAt(run, to) === Kind.Digit || isPointInNumber(run, to)) to = characterEnd(run, to);
  const longer = to + ORDINAL_ENDING_LENGTH;
  const hasEnding =
    longer <= run.length && !isAttached(run, longer) && vocabulary.acceptsWhole(run.slice(from, longer));
  return (hasEnding ? [to, longer] : [to]).map((end) => ({ to: end, cost: NUMBER_COST, unigram: undefined }));
}

/** Where the pieces of a run end. */
function cutsOf(run: string, vocabulary: Vocabulary, model: LanguageModel): number[] {
  const isDigit = (index: number): boolean => kindAt(run, index) === Kind.Digit;
  const isInNumber = (index: number): boolean => (isDigit(index - 1) && isDigit(index)) || isPointInNumber(run, index);
  const segmentsAt = (from: number): TextPiece[] => {
    // The cost of starting unknown text is charged on the transition into it. The first character has no transition, so
    // it is charged here.
    const cost = MODEL.unknownRunLetter + (from === 0 ? MODEL.unknownRun : 0);
    const segments: TextPiece[] = isDigit(from)
      ? numbersAt(run, from, vocabulary)
      : [{ to: characterEnd(run, from), cost, unigram: undefined, isUnknown: true }];
    for (const to of vocabulary.endsFrom(run, from)) {
      const word = run.slice(from, to);
      const unigram = model.unigramOf(word);
      if (!unigram.isListed || isAttached(run, to) || isInNumber(to) || vocabulary.isRemoved(word)) continue;
      const isAbbreviation =
        isShort(word) && unigram.isCounted && model.pairs !== undefined && !unigram.isPaired && word <= LAST_LATIN;
      const hasInnerCapital = /[a-z][A-Z]/.test(word) && !vocabulary.acceptsWhole(word);
      const penalty = (isAbbreviation ? MODEL.abbreviation : 0) + (hasInnerCapital ? MODEL.innerCapital : 0);
      segments.push({ to, unigram, cost: unigram.cost + penalty });
    }
    return segments;
  };
  const transitionCost = (before: TextPiece, after: TextPiece): number => {
    if (after.isUnknown) return before.isUnknown ? 0 : MODEL.unknownRun;
    return before.unigram && after.unigram ? -MODEL.segmentNeighbours * model.pmi(before.unigram, after.unigram) : 0;
  };
  const segments = findBestPath(run.length, segmentsAt, transitionCost) ?? [];
  return segments.filter(({ isUnknown }, index) => !(isUnknown && segments[index + 1]?.isUnknown)).map(({ to }) => to);
}
