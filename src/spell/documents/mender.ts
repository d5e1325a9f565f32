import { editDistance } from '../../automaton/edit-distance.js';
import { readableForm, withoutInvisibles } from '../../text/plain-form.js';
import { withApostrophesOf } from '../../text/separators.js';
import type { Change } from '../speller/context/correct.js';
import type { Misspelling } from '../speller/text/check-text.js';
import type { Region } from './mask.js';
import type { Reviewer } from './reviewer.js';
import type { Setting } from './setting.js';
import type { Typos } from './typos.js';
import { keyOf } from './usage.js';

/** Nothing in these can be taken for markup. */
const PLAIN_WORDS = /^[\p{L}\p{M}]+(?:['’ -][\p{L}\p{M}]+)*$/u;
const REACH = 100;
/** Words and the marks of a sentence, up to a word and from it. A hidden piece of code reads as a number. */
const WORDS_BEFORE = /(?:^|[\s—–])((?:[(*_"“]*[\p{L}\p{M}\d'’-]+[,;:.)*_"”]* +)*)[(*_¿¡]*$/u;
const WORDS_AFTER = /^[,;:)*_]*((?: +[(*_"“]*[\p{L}\p{M}\d'’-]+[,;:)*_"”]*)*)[.!?…)*_"”]*(?:$|[\s—–])/u;
/** It takes so many right words beside one to make a sentence. A comment of two words may be an order to a tool. */
const MIN_NEIGHBOURS = { inProse: 1, inCode: 2 };
/** The costs of two meanings differ by more than their chances do. */
const SHARPNESS = 0.6;
/** A meaning that takes fewer edits is a rival, unless it costs this much more. */
const MAX_RIVAL = 5;
/** An unknown word that stands in a sentence is a typo at so many times the usual odds. */
const SENTENCE_ODDS = 4;
/** A shorter word with its last letter doubled may be another word altogether. */
const MIN_UNDOUBLED = 5;

export interface Mending {
  readonly changes: Change[];
  /** The unknown words that are not changed. */
  readonly left: number;
}

/** In order, and with no overlaps. */
function merged(regions: Iterable<Region>): Region[] {
  const found: [number, number][] = [];
  for (const [start, end] of [...regions].sort(([a], [b]) => a - b)) {
    const last = found[found.length - 1];
    if (last !== undefined && start <= last[1]) last[1] = Math.max(last[1], end);
    else if (start < end) found.push([start, end]);
  }
  return found;
}

/** Changes a word only where it is a typo, one meaning is well ahead, and it stands in a sentence. */
export class Mender {
  constructor(
    readonly reviewer: Reviewer,
    readonly typos: Typos,
    readonly minConfidence: number,
  ) {}

  mend(source: string, setting: Setting): Mending {
    const { prose, misspellings } = this.reviewer.review(source, setting);
    const { text } = prose;
    const sure = misspellings.flatMap((found) => this.#changeOf(found, text, setting) ?? []);
    const locked = sure.length > 0 ? merged(prose.locked()) : [];
    let next = 0;
    const changes = sure.filter(({ start, end, word, replacement }) => {
      while (locked[next]?.[1] <= start) next++;
      const from = Math.max(locked[next - 1]?.[1] ?? 0, start - REACH);
      const to = Math.min(locked[next]?.[0] ?? Infinity, end + REACH);
      // Markup inside the word would be lost.
      if (to < end || !source.startsWith(word, start)) return false;
      return this.#isInSentence(
        withoutInvisibles(text.slice(from, start)),
        withoutInvisibles(text.slice(end, to)),
        replacement,
        setting,
      );
    });
    return { changes, left: misspellings.length - changes.length };
  }

  #changeOf(found: Misspelling, text: string, setting: Setting): Change | undefined {
    const { word, start, end } = found;
    const { chance, meanings, signs } = this.typos.judge(readableForm(word));
    const [best] = meanings;
    if (best === undefined || !PLAIN_WORDS.test(best.word)) return undefined;
    // One that is a word with more or less at its end, or with a prefix or another word, may have been coined.
    const [key, meant] = [keyOf(word), keyOf(best.word)];
    const isDoubled = meant.length >= MIN_UNDOUBLED && key === meant + meant.at(-1);
    if (
      (key.startsWith(meant) && !isDoubled) ||
      meant.startsWith(key) ||
      signs?.prefixed ||
      (signs?.joined && signs.meantInParts)
    )
      return undefined;
    const editsTo = (other: string): number => editDistance(key, keyOf(other), { transpositions: true });
    if (meanings.some((other) => other.cost < best.cost + MAX_RIVAL && editsTo(other.word) < editsTo(meant)))
      return undefined;
    const inSentence = (SENTENCE_ODDS * chance) / (SENTENCE_ODDS * chance + 1 - chance);
    const confidence =
      inSentence / meanings.reduce((sum, { cost }) => sum + Math.exp(SHARPNESS * (best.cost - cost)), 0);
    if (confidence < this.minConfidence || !this.reviewer.isTypo(found, text, this.typos)) return undefined;
    const replacement = withApostrophesOf(word, best.word);
    // The words on either side may speak for another.
    const isAgreed = !best.isInLanguage || this.reviewer.suggestionsFor(found, text, setting, 1)[0] === replacement;
    return isAgreed ? { start, end, word, replacement, confidence } : undefined;
  }

  /** Where the right spelling is in the sentence too, the wrong one may be its subject. */
  #isInSentence(before: string, after: string, replacement: string, { syntax }: Setting): boolean {
    const sides = [WORDS_BEFORE.exec(before)?.[1], WORDS_AFTER.exec(after)?.[1]];
    if (sides.includes(undefined)) return false;
    const words = sides.join(' ').match(/[\p{L}\p{M}'’]+/gu) ?? [];
    const isMentioned = words.some((word) => keyOf(word) === keyOf(replacement));
    return (
      !isMentioned &&
      words.filter((word) => this.typos.speller.check(word)).length >=
        (syntax === 'code' ? MIN_NEIGHBOURS.inCode : MIN_NEIGHBOURS.inProse)
    );
  }
}
