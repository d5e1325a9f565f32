import {
  checkLocale,
  checkObject,
  checkString,
  countOption,
  flagOption,
  outOfRange,
  wrongType,
} from '../../base/guards.js';
import { onceDecoded } from '../en/once-decoded.js';
import { VARIANTS } from '../en/usage.generated.js';
import { applyChanges, type Correction, minConfidenceFrom } from '../speller/context/correct.js';
import type { Speller } from '../speller/speller.js';
import { DEFAULT_LIMIT } from '../speller/suggester.js';
import { Directives } from './directives.js';
import type { TermLists } from './jargon.js';
import { Locator } from './locator.js';
import { Mender } from './mender.js';
import { Reviewer } from './reviewer.js';
import type { Setting } from './setting.js';
import { fileNameOf, SYNTAXES, type Syntax, syntaxByName, syntaxByStart } from './syntax.js';
import { RARE_WORDS, TERMS } from './terms.generated.js';
import type { Typos } from './typos.js';
import { Usage } from './usage.js';

export interface Finding {
  /** As a reader sees it, with no markup inside. */
  word: string;
  /** In UTF-16 units of the source. */
  start: number;
  end: number;
  /** From 1. Columns count code points. */
  line: number;
  column: number;
  suggestions: string[];
}

/** @internal */
export const BUNDLED_LISTS: TermLists = {
  terms: /* @__PURE__ */ onceDecoded(TERMS),
  rare: /* @__PURE__ */ onceDecoded(RARE_WORDS),
  variants: /* @__PURE__ */ onceDecoded(VARIANTS),
};

/** Checks and corrects the prose of Markdown, MDX, HTML, notebooks, code and plain text. */
export class DocumentChecker {
  readonly #speller: Speller;
  readonly #isTechnical: boolean;
  readonly #language: string | undefined;
  readonly #usage = new Usage();

  /**
   * `technical: false` makes software terms unknown. With a `locale`, elements of HTML whose `lang` is another language
   * are passed over.
   */
  constructor(speller: Speller, options: { technical?: boolean; locale?: string } = {}) {
    if (typeof speller?.candidates !== 'function') throw wrongType('speller', 'a Speller', speller);
    checkObject('options', options);
    checkLocale(options.locale);
    this.#speller = speller;
    this.#isTechnical = flagOption('technical', options.technical, true);
    this.#language = options.locale?.toLowerCase().split(/[-_]/)[0];
  }

  /** Counts how the project uses words, by which typos are told. Until it is called, each document is its own project. */
  learn(text: string): this {
    checkString('text', text);
    this.#usage.learn(text);
    return this;
  }

  /** The unknown words, or with `typosOnly` those that are likely typos. The default `syntax` goes by the `fileName`. */
  check(
    text: string,
    options: { syntax?: Syntax; fileName?: string; typosOnly?: boolean; limit?: number } = {},
  ): Finding[] {
    const setting = this.#settingFor(text, options);
    const limit = countOption('limit', options.limit, DEFAULT_LIMIT);
    // One for each call, since the speller's words may change between them.
    const reviewer = new Reviewer(this.#speller, BUNDLED_LISTS);
    const typos = flagOption('typosOnly', options.typosOnly) ? this.#typosFor(text, reviewer) : undefined;
    const { prose, misspellings } = reviewer.review(text, setting, typos);
    return new Locator().locate(text, misspellings).map((found) => ({
      ...found,
      suggestions: reviewer.adviceFor(found, prose.text, setting, limit, typos),
    }));
  }

  /** Changes a word only where it is a typo, one reading is well ahead, and it stands in a sentence. */
  correct(text: string, options: { syntax?: Syntax; fileName?: string; minConfidence?: number } = {}): Correction {
    const setting = this.#settingFor(text, options);
    const reviewer = new Reviewer(this.#speller, BUNDLED_LISTS);
    const mender = new Mender(reviewer, this.#typosFor(text, reviewer), minConfidenceFrom(options));
    const { changes } = mender.mend(text, setting);
    return { text: applyChanges(text, changes), changes };
  }

  #typosFor(text: string, reviewer: Reviewer): Typos {
    return reviewer.typosBy(this.#usage.total > 0 ? this.#usage : new Usage().learn(text));
  }

  #settingFor(text: string, options: { syntax?: Syntax; fileName?: string }): Setting {
    checkString('text', text);
    // `map` passes an index.
    if (typeof options !== 'number') checkObject('options', options);
    const { fileName = '' } = options;
    checkString('fileName', fileName);
    const name = fileNameOf(fileName);
    const { syntax = syntaxByName(name) ?? syntaxByStart(text) } = options;
    if (!SYNTAXES.includes(syntax)) throw outOfRange('syntax', `one of ${SYNTAXES.join(', ')}`, syntax);
    return {
      syntax,
      name,
      language: this.#language,
      isTechnical: this.#isTechnical,
      ignored: [],
      directives: new Directives(),
    };
  }
}
