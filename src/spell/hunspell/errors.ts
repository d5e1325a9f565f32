export type HunspellFile = 'aff' | 'dic';

/** A problem in one of a dictionary's two files. Most are not thrown, but listed in the result's `warnings`. */
export class HunspellError extends Error {
  override readonly name = 'HunspellError';
  readonly file: 'aff' | 'dic';
  /** The line of the file, counted from 1. */
  readonly line: number;
  /** The message, without the file and the line. */
  readonly reason: string;

  constructor(file: 'aff' | 'dic', line: number, reason: string) {
    super(`Line ${line} of the .${file} file: ${reason}`);
    this.file = file;
    this.line = line;
    this.reason = reason;
  }
}

export type Warn = (file: HunspellFile, line: number, reason: string) => void;
