import type { Dictionary } from '../../dictionary/dictionary.js';
import { Rarity } from '../../model/rarities.js';
import { cheapestCut, type Piece } from '../cheapest-cut.js';
import type { Vocabulary } from '../vocabulary.js';
import { caseCost } from './costs.js';
import type { Candidate } from './shortlist.js';

const MAX_TEXT_LENGTH = 64;
/** Almost anything can be cut into enough short words, so three or more must have this length on average, spaces included. */
const MIN_MEAN_LENGTH = 4;

/** Fitted as the other costs of a candidate were. */
const SPLIT = {
  /** Each space that is left out. */
  space: 3,
  /** For each unit of a part's rarity. It is mostly the commonest words that get run together. */
  rarity: 1.5,
  /** Almost any two or three letters are some abbreviation, so a part may be only this rare, and so much for each letter. */
  mostRarity: 3,
  mostRarityForLetter: 2.5,
  /** With no counts, a word of a list is taken to be so rare for each of its letters. */
  rarityForLetter: 2,
  /** A part whose rarity is in doubt, and each letter by which it is shorter than usual. */
  doubted: 11,
  shortDoubted: 1,
  usualLength: 3,
  /** A lone letter after the first word, which is far more often a slip than a word. */
  strayLetter: 5,
};

interface SplitPart extends Piece {
  readonly word: string;
}

function costOfPart({ rarities }: Dictionary, { length }: string, weight: number): number {
  const doubted = SPLIT.doubted + SPLIT.shortDoubted * Math.max(0, SPLIT.usualLength - length);
  if (rarities.doubt > 0) return doubted + rarities.of(weight) - Rarity.Unknown;
  if (!rarities.hasCounts) return SPLIT.rarity * Math.min(Rarity.Unknown, SPLIT.rarityForLetter * length);
  const rarity = rarities.of(weight);
  return rarity < SPLIT.mostRarity + SPLIT.mostRarityForLetter * length ? SPLIT.rarity * rarity : Infinity;
}

/** The cheapest way to cut a word in plain form into two or more, if any costs less than `enough`. */
export function cheapestSplit(word: string, vocabulary: Vocabulary, enough: number): Candidate | undefined {
  const { casing } = vocabulary;
  const text = casing.lower(word);
  const dictionaries = vocabulary.dictionaries.filter(({ grammar }) => !grammar.forbidsSplits);
  if (text.length > MAX_TEXT_LENGTH) return undefined;
  const partsAt = (from: number): SplitPart[] => {
    const parts: SplitPart[] = [];
    for (const dictionary of dictionaries) {
      for (const to of dictionary.endsFrom(text, from)) {
        const piece = text.slice(from, to);
        for (const own of piece === text ? [] : [piece, casing.capitalise(piece)]) {
          const weight = dictionary.weightOf(own);
          if (weight === undefined) continue;
          const cost = SPLIT.space + costOfPart(dictionary, own, weight) + caseCost(word === text, own === piece);
          // Any other part adds a space at least.
          if (cost < enough && vocabulary.maySuggest(own)) parts.push({ to, cost, word: own });
        }
      }
    }
    return parts;
  };
  const parts = cheapestCut(text.length, partsAt, undefined, enough + SPLIT.space);
  if (parts === undefined || (parts.length > 2 && text.length + parts.length + 1 < MIN_MEAN_LENGTH * parts.length))
    return undefined;
  const [first, ...rest] = parts.map((part) => part.word);
  const strays = rest.filter(({ length }) => length === 1).length;
  const cost = parts.reduce((sum, part) => sum + part.cost, SPLIT.strayLetter * strays - SPLIT.space);
  // A name further on must not keep the first word from taking the capital that was typed.
  return { word: [casing.inCase(first, casing.caseOf(word)), ...rest].join(' '), cost };
}
