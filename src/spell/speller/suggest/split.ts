import { MODEL } from '../../error-model/fitted.js';
import { caseCost } from '../../error-model/word-costs.js';
import { findBestPath, type Piece } from '../viterbi.js';
import type { Vocabulary } from '../vocabulary.js';
import type { Candidate, CandidateOptions, TopCandidates } from './top-candidates.js';

const MAX_TEXT_LENGTH = 64;
/**
 * Almost anything can be split into short words, so a split into three or more needs about this many characters a part,
 * counting spaces.
 */
const MIN_MEAN_LENGTH = 4;

interface SplitPart extends Piece {
  readonly word: string;
}

/** The ways to read a word as a prefix and a listed word, with a hyphen between them. */
export function findHyphenations(word: string, vocabulary: Vocabulary): Candidate[] {
  const [main] = vocabulary.dictionaries;
  const text = vocabulary.casing.lower(word);
  const found: Candidate[] = [];
  for (let cut = 2; main.grammar.isBoundForm && cut <= text.length - MIN_MEAN_LENGTH; cut++) {
    const [prefix, rest] = [text.slice(0, cut), text.slice(cut)];
    if (main.grammar.isBoundForm(prefix, true, false) && vocabulary.isListed(rest))
      found.push({ word: `${prefix}-${rest}`, cost: MODEL.hyphen + MODEL.wordCost * main.wordCostOf(rest) });
  }
  return found;
}

/**
 * Offers the best split of a word. A dictionary that counts the hyphen as a letter leaves words such as `est-ce` to its
 * rules and does not list them, so for such a dictionary a split in two is also offered with a hyphen.
 */
export function addSplits(word: string, options: CandidateOptions, top: TopCandidates, vocabulary: Vocabulary): void {
  const mayHyphenate = !options.skipsHyphenated && vocabulary.dictionaries[0].grammar.wordMarks?.includes('-');
  const split = findBestSplit(word, vocabulary, top.costToBeat + (mayHyphenate ? MODEL.hyphenatedPair : 0));
  if (split === undefined) return;
  top.offerInCase(split.word, split.cost, vocabulary.casing);
  const words = split.word.split(' ');
  // Any two words can be joined like this, so the result never takes first place.
  if (mayHyphenate && words.length === 2)
    top.offerInCase(words.join('-'), Math.max(split.cost - MODEL.hyphenatedPair, top.leastCost + 1), vocabulary.casing);
}

/** The cheapest way to split a word in plain form into two or more words, if any costs less than `maxCost`. */
function findBestSplit(word: string, vocabulary: Vocabulary, maxCost: number): Candidate | undefined {
  const { casing } = vocabulary;
  const text = casing.lower(word);
  const dictionaries = vocabulary.dictionaries.filter(({ grammar }) => !grammar.forbidsSplits);
  if (text.length > MAX_TEXT_LENGTH) return undefined;
  const partsAt = (from: number): SplitPart[] => {
    const parts: SplitPart[] = [];
    for (const dictionary of dictionaries) {
      for (const to of dictionary.endsFrom(text, from)) {
        const piece = text.slice(from, to);
        if (piece === text || (to < text.length && vocabulary.isPrefix(piece))) continue;
        for (const spelling of [piece, casing.capitalise(piece)]) {
          const weight = dictionary.weightOf(spelling);
          if (weight === undefined) continue;
          const forPlace =
            from === 0 ? MODEL.firstPartLetter * to : MODEL.space + (to - from === 1 ? MODEL.strayLetter : 0);
          const cost = forPlace + dictionary.costAsPart(spelling, weight) + caseCost(word === text, spelling === piece);
          if (cost < maxCost && vocabulary.maySuggest(spelling)) parts.push({ to, cost, word: spelling });
        }
      }
    }
    return parts;
  };
  const parts = findBestPath(text.length, partsAt, undefined, maxCost);
  if (parts === undefined || (parts.length > 2 && text.length + parts.length + 1 < MIN_MEAN_LENGTH * parts.length))
    return undefined;
  const [first, ...rest] = parts.map((part) => part.word);
  const cost = parts.reduce((sum, part) => sum + part.cost, 0);
  // The first word is cased by itself, because a name later in the phrase would stop `inCase` from capitalising it.
  return { word: [casing.inCase(first, casing.caseOf(word)), ...rest].join(' '), cost };
}
