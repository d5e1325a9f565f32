import { plainForm, withoutInvisibles } from '../../text/plain-form.js';
import type { Speller } from '../speller/speller.js';
import type { Misspelling } from '../speller/text/check-text.js';
import { followsEscape, isInCommentOrString, isTrueEscape } from './code-context.js';
import type { DocumentContext } from './document-context.js';
import type { Jargon } from './jargon.js';
import { withoutFillers } from './mask.js';
import { Position, positionOf } from './position.js';
import { type LetterCounts, UnknownWordFinder } from './unknown-words.js';

/** Finds the words of a document that the speller rejects, and that neither a directive nor software jargon excuses. */
export class MisspellingFinder {
  readonly #speller: Speller;
  readonly #jargon: Jargon;
  readonly #wholeWords: UnknownWordFinder;
  readonly #identifierParts: UnknownWordFinder;

  constructor(speller: Speller, jargon: Jargon) {
    this.#speller = speller;
    this.#jargon = jargon;
    this.#wholeWords = new UnknownWordFinder(speller, { identifiers: false });
    this.#identifierParts = new UnknownWordFinder(speller, { identifiers: true });
  }

  /**
   * `text` is `source` with its markup masked. The misspellings are in order, with each word as a reader sees it.
   * `isWanted` narrows them before the costly look at their surroundings, and the letters that were read are added to
   * `letters`.
   */
  find(
    source: string,
    text: string,
    { syntax, isTechnical, directives }: DocumentContext,
    letters: LetterCounts,
    isWanted?: (misspelling: Misspelling) => boolean,
  ): Misspelling[] {
    const code = syntax === 'code' ? source : undefined;
    const isReported = (misspelling: Misspelling): boolean =>
      !(isTechnical && this.#isJargon(misspelling, text, code)) &&
      !directives.allows(withoutFillers(misspelling.word)) &&
      (isWanted === undefined || isWanted(misspelling));
    const finder = isTechnical || syntax !== 'text' ? this.#identifierParts : this.#wholeWords;
    return finder
      .find(text, letters, isReported)
      .map(({ word, start, end }) =>
        code !== undefined && followsEscape(code, start) && !isTrueEscape(code, start)
          ? { word: code[start - 1] + withoutFillers(word), start: start - 1, end }
          : { word: withoutFillers(word), start, end },
      );
  }

  /** `code` is the document's source, if it is code. */
  #isJargon({ word: typed, start, end }: Misspelling, text: string, code: string | undefined): boolean {
    const word = plainForm(withoutInvisibles(typed));
    // Most jargon passes wherever it stands, which saves looking at its position.
    if (this.#jargon.excusesAnywhere(word)) return true;
    const isInProse = code === undefined || isInCommentOrString(code, start);
    const position = isInProse ? positionOf(text, start, end) : Position.AmongSymbols;
    if (this.#jargon.excuses(word, position, code !== undefined)) return true;
    if (code === undefined || !followsEscape(code, start) || this.#jargon.isForbidden(word)) return false;
    const withEscapedLetter = code[start - 1] + word;
    return (
      this.#speller.check(withEscapedLetter) || this.#jargon.excuses(withEscapedLetter, Position.AmongSymbols, true)
    );
  }
}
