import type { Misspelling } from '../../spell/text/check-text.js';
import { plainForm, withoutInvisibles } from '../../text/plain-form.js';
import type { Spelling } from '../spelling.js';
import { followsEscape, isInRemark, isTrueEscape } from './code-context.js';
import { Directives } from './directives.js';
import type { Jargon } from './jargon.js';
import type { Prose } from './mask.js';
import { Position, positionOf } from './position.js';
import type { Setting } from './setting.js';
import { readProse, type Syntax } from './syntax.js';

export interface Checked {
  readonly prose: Prose;
  /** In order, with each word as a reader sees it. */
  readonly misspellings: readonly Misspelling[];
}

/** Finds the misspellings of documents, by their syntax. */
export class DocumentChecker {
  readonly #spelling: Spelling;
  #jargon: Jargon | undefined;

  constructor(spelling: Spelling) {
    this.#spelling = spelling;
  }

  /** To be kept for all the portions of one document. */
  settingFor(name: string): Setting {
    return { name, language: this.#spelling.language, directives: new Directives() };
  }

  /** `source` is a whole document, or in plain text any number of its lines. */
  async check(source: string, syntax: Syntax, setting: Setting): Promise<Checked> {
    const prose = await readProse(source, syntax, setting);
    const { speller } = this.#spelling;
    let found = speller.checkText(prose.text, { identifiers: syntax !== 'text' });
    if (syntax !== 'text' && found.length > 0) {
      this.#jargon ??= new (await import('./jargon.js')).Jargon(speller, await this.#spelling.terms());
      const jargon = this.#jargon;
      found = found.flatMap((own) =>
        this.#unlessJargon(own, prose.text, syntax === 'code' ? source : undefined, jargon),
      );
    }
    const misspellings = found
      .map((own) => ({ ...own, word: own.word.replaceAll('\u2060', '') }))
      .filter(({ word }) => !setting.directives.allows(word));
    return { prose, misspellings };
  }

  /** `code` is the source, where that is code. */
  #unlessJargon(found: Misspelling, text: string, code: string | undefined, jargon: Jargon): Misspelling[] {
    const { speller, wrong } = this.#spelling;
    const { start, end } = found;
    const word = plainForm(withoutInvisibles(found.word));
    if (wrong.has(word) || wrong.has(word.toLowerCase())) return [found];
    const position = code === undefined || isInRemark(code, start) ? positionOf(text, start, end) : Position.AmongMarks;
    if (jargon.excuses(word, code !== undefined, position)) return [];
    if (code === undefined || !followsEscape(code, start)) return [found];
    const longer = code[start - 1] + word;
    if (speller.check(longer) || jargon.excuses(longer, true, Position.AmongMarks)) return [];
    return [isTrueEscape(code, start) ? found : { word: longer, start: start - 1, end }];
  }
}
