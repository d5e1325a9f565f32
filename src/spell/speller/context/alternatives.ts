import { getOrCreate } from '../../../base/maps.js';
import { stringOf } from '../../../text/code-points.js';
import { findLookAlikes, mixesScripts } from '../../../text/look-alikes.js';
import { plainForm, readableForm } from '../../../text/plain-form.js';
import { partsOf, withApostrophesOf } from '../../../text/separators.js';
import { anchored, DEFAULT_COSTS } from '../../error-model/edit-costs.js';
import { MODEL } from '../../error-model/fitted.js';
import { findCandidates } from '../suggest/suggest.js';
import { isShort } from '../text/words.js';
import type { Vocabulary } from '../vocabulary.js';
import type { LanguageModel, Unigram } from './language-model.js';

/** A possible correction of one or more typed words. */
export interface Alternative {
  readonly text: string;
  readonly unigrams: readonly Unigram[];
  /** The weighted edit distance to what was typed. Spaces that are stray or misplaced are not counted. */
  readonly typoCost: number;
  /** The cost that `suggest` gives it, word cost included, if `suggest` found it. */
  readonly asSuggestion: number | undefined;
}

/** The number of candidates that are considered for a wrong word. */
const POOL = 8;
/** Two words are joined with a typo only from this total length on, since a shorter string is near too many words. */
const MIN_JOINED_WITH_TYPO = 6;
/** Moving a space may give a word of one or two letters only if that word is at least this frequent. */
const MIN_SHARE_OF_SHORT = 1e-4;
const ONE_EDIT = { minDistance: 0, maxDistance: 1, prefixLength: 0 };
/** No longer word is joined to its neighbour or split in two. */
const MAX_JOINED = 32;

/** The weighted edit distance, by the error model of the main dictionary. */
export function typoCostBetween(typed: string, meant: string, vocabulary: Vocabulary): number {
  const spaces = typed.split(' ').length - 1;
  if (spaces > 0 && meant.replaceAll(' ', '') === typed.replaceAll(' ', '')) return 0;
  if (mixesScripts(typed) && findLookAlikes(typed).includes(meant)) return 0;
  const [dictionary] = vocabulary.dictionaries;
  if (dictionary.grammar.irregularsFor?.(typed).includes(meant)) return MODEL.knownMisspelling;
  const asScored = (word: string): string => anchored(dictionary.casing.lower(dictionary.lookupSpellingsOf(word)[0]));
  const typoCost = dictionary.errorModel.scorer.costOfText(asScored(typed), asScored(meant));
  return Math.max(0, typoCost - spaces * DEFAULT_COSTS.extra);
}

/** Finds the possible corrections of words. It caches every answer, so an instance serves one call. */
export class Alternatives {
  private readonly known = new Map<string, readonly Alternative[]>();

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly model: LanguageModel,
  ) {}

  /** The corrections of a wrong word. A word that is right in another case has none, since `correct` keeps case. */
  ofWrong(word: string): readonly Alternative[] {
    const costs = new Map<string, number>();
    const find = (plain: string): string[] => {
      if (this.model.unigramOf(word).isListed) return [];
      for (const candidate of findCandidates(plain, { count: POOL, skipsHyphenated: true }, this.vocabulary))
        costs.set(candidate.word, candidate.cost);
      return [...costs.keys(), ...this.splits(plain)];
    };
    return this.remembered(word, find, costs);
  }

  /**
   * The corrections of a wrong word that is half of a compound, as in `Gesundheits- und Sozialpolitik`. `before` or
   * `after` is the hyphen that stands for the other half. With it, a form may be right that is wrong alone.
   */
  ofTruncated(before: string, word: string, after: string): readonly Alternative[] {
    const isHalf = ({ text }: Alternative): boolean => text.startsWith(before) && text.endsWith(after);
    return getOrCreate(this.known, `${before}\n${word}\n${after}`, () => {
      const found = this.ofWrong(before + word + after);
      if (found.length === 0 || !isHalf(found[0])) return this.ofWrong(word);
      return found.filter(isHalf).map((half) => ({
        ...half,
        text: half.text.slice(before.length, half.text.length - after.length),
        unigrams: [this.model.unigramOf(half.text)],
      }));
    });
  }

  /** The correction of a wrong word to `meant`, which is a part of a listed phrase and need not be right alone. */
  inPhrase(word: string, meant: string): Alternative {
    const { casing } = this.vocabulary;
    const plain = readableForm(word);
    return this.describe(word, this.inCaseOf(plain, casing.inCase(meant, casing.caseOf(plain))));
  }

  /** The common words that are one edit from a right one. */
  ofRight(word: string): readonly Alternative[] {
    return this.remembered(word, (plain) =>
      this.near(plain).filter((other) => other !== plain && this.model.unigramOf(other).isPaired),
    );
  }

  /**
   * Two words joined into one. With `mayHaveTypo`, also the words one edit from that, and the pair with its space
   * moved.
   */
  ofPair(first: string, second: string, mayHaveTypo: boolean): readonly Alternative[] {
    const whole = first + second;
    const vocabulary = this.vocabulary;
    if (whole.length > MAX_JOINED || (!mayHaveTypo && !vocabulary.acceptsWhole(whole))) return [];
    return this.remembered(`${first} ${second}`, () => {
      if (!mayHaveTypo) return [whole];
      const cuts = [first.length - 1, first.length + 1].filter((cut) => cut > 0 && cut < whole.length);
      const moved = cuts
        .map((cut) => [whole.slice(0, cut), whole.slice(cut)])
        .filter((words) =>
          words.every((word) => !isShort(word) || this.model.unigramOf(word).share >= MIN_SHARE_OF_SHORT),
        )
        .map((words) => words.join(' '));
      const hasLetterForSpace = (word: string): boolean =>
        word.length === whole.length + 1 && word.startsWith(first) && word.endsWith(second);
      const joined = this.near(plainForm(whole))
        .filter((word) => whole.length >= MIN_JOINED_WITH_TYPO || hasLetterForSpace(word))
        .map((word) => vocabulary.casing.inCase(word, vocabulary.casing.caseOf(first)));
      return [whole, ...moved, ...joined];
    });
  }

  /** Three words joined into one, with no other edit. */
  ofThree(words: readonly string[]): readonly Alternative[] {
    const whole = words.join('');
    return this.vocabulary.acceptsWhole(whole) ? this.remembered(words.join(' '), () => [whole]) : [];
  }

  /** The ways to split a word into a listed pair. */
  private splits(word: string): string[] {
    const model = this.model;
    const splits: string[] = [];
    for (let cut = 1; model.pairs && cut < word.length && word.length <= MAX_JOINED; cut++) {
      const [first, second] = [word.slice(0, cut), word.slice(cut)];
      if (model.hasPair(this.vocabulary.casing.lower(first), second)) splits.push(`${first} ${second}`);
    }
    return splits;
  }

  /** The entries within one edit. A word in lower case gets no names, since `correct` keeps case. */
  private near(word: string): string[] {
    const { casing, dictionaries } = this.vocabulary;
    const lower = casing.lower(word);
    const near: string[] = [];
    for (const dictionary of dictionaries) {
      dictionary.visitNear(dictionary.lookupSpellingsOf(lower)[0], ONE_EDIT, (labels, start, end) => {
        const other = dictionary.wordOf(stringOf(labels, start, end));
        if (word !== lower || other === casing.lower(other)) near.push(other);
      });
    }
    return near;
  }

  private remembered(
    typed: string,
    find: (plain: string) => string[],
    costs?: Map<string, number>,
  ): readonly Alternative[] {
    return getOrCreate(this.known, typed, () => {
      const plain = readableForm(typed);
      const fit = find(plain).filter((text) => this.vocabulary.accepts(text) && this.vocabulary.maySuggest(text));
      const found = new Set(fit.map((text) => this.inCaseOf(plain, text)));
      found.delete(plain);
      return Array.from(found, (text) => this.describe(typed, text, costs?.get(text)));
    });
  }

  private describe(typed: string, text: string, asSuggestion?: number): Alternative {
    return {
      text: withApostrophesOf(typed, text),
      unigrams: partsOf(text).map((part) => this.model.unigramOf(part)),
      typoCost: typoCostBetween(readableForm(typed), text, this.vocabulary),
      asSuggestion,
    };
  }

  /**
   * In a language where capitals mark only names, a name that was typed in lower case stays so, as in a search query.
   * `I` keeps its capital.
   */
  private inCaseOf(typed: string, text: string): string {
    const { casing, dictionaries } = this.vocabulary;
    return casing.lower(typed) === typed && dictionaries[0].grammar.capitalMarks === 'names'
      ? text.replace(/[^ ]+/g, (word) => (/^.(?:'|$)/.test(word) ? word : casing.lower(word)))
      : text;
  }
}
