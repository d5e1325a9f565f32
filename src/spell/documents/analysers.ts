import type { Speller } from '../speller/speller.js';
import { Jargon, type TermLists } from './jargon.js';
import type { CheckedLanguage } from './language.js';
import { MisspellingFinder } from './misspelling-finder.js';
import { ContextSuggester } from './suggestions.js';
import { TypoClassifier } from './typos/classifier.js';
import { WordUsage } from './typos/word-usage.js';

/**
 * The stages that judge words. Each remembers its verdicts, so they serve only while the speller and the usage stay the
 * same.
 */
export class Analysers {
  readonly finder: MisspellingFinder;
  readonly suggester: ContextSuggester;
  readonly #jargon: Jargon;
  readonly #classifier: TypoClassifier;

  constructor(
    readonly speller: Speller,
    readonly language: CheckedLanguage,
    lists: TermLists,
    usage: WordUsage,
  ) {
    this.#jargon = new Jargon(speller, language, lists);
    this.#classifier = new TypoClassifier(speller, this.#jargon, usage);
    this.finder = new MisspellingFinder(speller, this.#jargon);
    this.suggester = new ContextSuggester(speller);
  }

  /** The project's classifier or, where nothing has been learned, one for which this text is the whole project. */
  classifierFor(text: string): TypoClassifier {
    if (this.#classifier.usage.total > 0) return this.#classifier;
    return new TypoClassifier(this.speller, this.#jargon, new WordUsage().learn(text));
  }
}
