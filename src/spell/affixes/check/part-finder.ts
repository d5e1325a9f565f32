import { isSurrogate, widthOf } from '../../../text/code-points.js';
import { type FormClass, NO_CLASS } from '../analysis.js';
import type { Forms } from '../forms.js';
import { reverseText, type WordRules } from '../word-rules.js';

/** The most times that the graph is asked for parts while one word is checked. Past that, the word is wrong. */
const MAX_SEARCHES = 20_000;
const NO_PARTS = [NO_CLASS];

/** Finds the forms in a text that is being split, which is backwards where the language's rules are. */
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

  startWord(): void {
    this.searchesLeft = MAX_SEARCHES;
  }

  /** The classes of the starts of `text`, by their length. Those past the end of the array are no forms. */
  classesAlong(text: string): readonly FormClass[] {
    if (this.searchesLeft-- <= 0) return NO_PARTS;
    if (!this.isReversed) return this.forms.classesAlong(text);
    const word = reverseText(text);
    return Array.from({ length: word.length + 1 }, (_, length) => this.forms.classOf(word.slice(word.length - length)));
  }

  /** The first joint of `text` that leaves a long enough part before it. */
  firstBoundary(text: string): number {
    let boundary = 0;
    for (let count = 0; count < this.minLength && boundary < text.length; count++)
      boundary += widthOf(text.codePointAt(boundary) as number);
    return boundary;
  }

  lastBoundary(text: string): number {
    let boundary = text.length;
    for (let count = 0; count < this.minLength && boundary > 0; count++)
      boundary -= isSurrogate(text.charCodeAt(boundary - 1)) ? 2 : 1;
    return boundary;
  }
}
