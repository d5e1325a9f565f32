/** A word list that cannot be read, or that could be read in more than one way. */
export class WordListError extends Error {
  override readonly name = 'WordListError';
  /** Counted from 1. */
  readonly line: number;
  /** The message without the line. */
  readonly reason: string;

  constructor(line: number, reason: string) {
    super(`line ${line}: ${reason}`);
    this.line = line;
    this.reason = reason;
  }
}
