import { describe } from '../base/guards.js';

/** A word reached a `DawgBuilder` after one that sorts later. */
export class WordOrderError extends RangeError {
  override readonly name = 'WordOrderError';
  /** The word that was refused. */
  readonly word: string;
  /** The last word that was accepted. */
  readonly previous: string;

  constructor(word: string, previous: string) {
    super(
      `${describe(word)} came after ${describe(previous)}. Sort with compareCodePoints, or use Dawg.from, which sorts.`,
    );
    this.word = word;
    this.previous = previous;
  }
}
