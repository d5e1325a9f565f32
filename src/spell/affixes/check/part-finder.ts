import { isSurrogate, widthOf } from '../../../text/code-points.js';
import { type FormClass, NO_CLASS } from '../analysis.js';
import type { Forms } from '../forms.js';
import { reverseText, type WordRules } from '../word-rules.js';

/** The most searches for parts while one word is checked. Later searches find nothing, which bounds the time. */
const MAX_SEARCHES = 20_000;
const NO_PARTS = [NO_CLASS];

/**
 * Finds the forms at the start of a text that is being split. With COMPLEXPREFIXES the splitters work on reversed text,
 * and this class reverses it again to look forms up.
 */
export class PartFinder {
  readonly isReversed: boolean;
  private readonly minLength: number;
  private searchesLeft = 0;

  constructor(
    private readonly forms: Forms,
    rules: WordRules,
  ) {
    this.isReversed = rules.isReversed;
    this.minLength = Math.max(1, rules.compounds.minPartLength);
  }

  /** Resets the limit on searches. */
  startWord(): void {
    this.searchesLeft = MAX_SEARCHES;
  }

  /** Item n is the class of `text.slice(0, n)`. Lengths past the end of the array are not forms. */
  classesAlong(text: string): readonly FormClass[] {
    if (this.searchesLeft-- <= 0) return NO_PARTS;
    if (!this.isReversed) return this.forms.classesAlong(text);
    const word = reverseText(text);
    return Array.from({ length: word.length + 1 }, (_, length) => this.forms.classOf(word.slice(word.length - length)));
  }

  /** The first offset that leaves COMPOUNDMIN characters before it. */
  firstBoundary(text: string): number {
    let boundary = 0;
    for (let count = 0; count < this.minLength && boundary < text.length; count++)
      boundary += widthOf(text.codePointAt(boundary) as number);
    return boundary;
  }

  /** The last offset that leaves COMPOUNDMIN characters after it. */
  lastBoundary(text: string): number {
    let boundary = text.length;
    for (let count = 0; count < this.minLength && boundary > 0; count++)
      boundary -= isSurrogate(text.charCodeAt(boundary - 1)) ? 2 : 1;
    return boundary;
  }
}
