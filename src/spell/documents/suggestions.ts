import { BoundedCache } from '../../base/bounded-cache.js';
import { withApostrophesOf } from '../../text/separators.js';
import { neighboursIn } from '../speller/context/neighbours.js';
import type { Speller } from '../speller/speller.js';
import type { Misspelling } from '../speller/text/check-text.js';
import type { DocumentContext } from './document-context.js';
import { CACHED_WORDS } from './limits.js';
import type { TypoClassifier } from './typos/classifier.js';

/** How many characters on either side are searched for a neighbouring word. */
const NEIGHBOURHOOD = 48;

/** Suggests corrections for a word where it stands, so that the speller's word pairs can weigh its neighbours. */
export class ContextSuggester {
  readonly #speller: Speller;
  readonly #suggestions = new BoundedCache<string, readonly string[]>(CACHED_WORDS);

  constructor(speller: Speller) {
    this.#speller = speller;
  }

  /** With a classifier, the project's own words and software terms are suggested too. */
  suggest(
    misspelling: Misspelling,
    text: string,
    context: DocumentContext,
    limit: number,
    classifier?: TypoClassifier,
  ): string[] {
    const { word } = misspelling;
    const candidates = classifier?.candidatesFor(word) ?? [];
    if (candidates.length === 0) return [...this.#inContext(misspelling, text, context, limit)];
    const favourite = candidates[0].isInDictionary ? this.favouredByNeighbours(misspelling, text, context) : undefined;
    const ranked = candidates.map((candidate) => withApostrophesOf(word, candidate.word));
    return [...new Set(favourite === undefined ? ranked : [favourite, ...ranked])].slice(0, limit);
  }

  /** The suggestion that the neighbouring words move to first place, if they change what comes first. */
  favouredByNeighbours(misspelling: Misspelling, text: string, context: DocumentContext): string | undefined {
    if (!this.#speller.hasContext) return undefined;
    const [best] = this.#inContext(misspelling, text, context, 1);
    return best === this.#between('', misspelling.word, '', context, 1)[0] ? undefined : best;
  }

  #inContext(
    { word, start, end }: Misspelling,
    text: string,
    context: DocumentContext,
    limit: number,
  ): readonly string[] {
    const [left = '', right = ''] = this.#speller.hasContext
      ? neighboursIn(text.slice(Math.max(0, start - NEIGHBOURHOOD), start), text.slice(end, end + NEIGHBOURHOOD))
      : [];
    // A capitalised word in a technical document is mostly a name, and is not worth a search for each pair of
    // neighbours.
    const isLikelyName = context.isTechnical && left !== '' && word !== word.toLowerCase();
    return isLikelyName
      ? this.#between('', word, '', context, limit)
      : this.#between(left, word, right, context, limit);
  }

  #between(
    left: string,
    word: string,
    right: string,
    { isTechnical }: DocumentContext,
    limit: number,
  ): readonly string[] {
    // In a technical document, a word that is far from every other is most likely a name, so the search is narrow.
    const maxDistance = isTechnical ? 2 : Infinity;
    return this.#suggestions.get([word, left, right, limit, maxDistance].join('\n'), () =>
      this.#speller.suggest(word, { limit, maxDistance, before: left && `${left} `, after: right && ` ${right}` }),
    );
  }
}
