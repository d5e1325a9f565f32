import { describe } from '../base/guards.js';

/** A word list that cannot be read, or that could be read in more than one way. */
export class WordListError extends Error {
  override readonly name = 'WordListError';
  /** The number of the line at fault, counted from 1. */
  readonly line: number;
  /** The message without the line number. */
  readonly reason: string;

  constructor(line: number, reason: string) {
    super(`line ${line}: ${reason}`);
    this.line = line;
    this.reason = reason;
  }
}

/** Builds an error that quotes a line. `complaint` is the rest of the sentence. */
export const badLine = ({ number, text }: { number: number; text: string }, complaint: string): WordListError =>
  new WordListError(number, `${describe(text)} ${complaint}`);
