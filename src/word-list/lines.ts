import { MAX_WORD_LENGTH } from '../text/code-points.js';
import { WordListError } from './errors.js';

export const MAX_LINE_LENGTH = 16 * MAX_WORD_LENGTH;
export const LINE_END = /\r\n|[\r\n\u2028\u2029]/;

/** A line that is not blank. */
export interface Line {
  /** The line without the white space at its ends. */
  readonly text: string;
  /** The untrimmed line, for formats in which a leading tab ends an empty field. */
  readonly raw: string;
  /** Counted from 1. */
  readonly number: number;
}

/** Whether a line is a comment, a shebang or a Markdown fence. `#`, a tab and a number are a word with its count. */
export const isComment = (text: string): boolean => /^"?(#+($| |\t\D)|#!\/|\/\/($|\s)|```)/.test(text);

/** Whether more than half of the lines pass a test. */
export const most = (lines: readonly Line[], test: (line: Line) => boolean): boolean =>
  2 * lines.filter(test).length > lines.length;

/** Splits chunks of text into lines, and passes on those that are not blank. No chunk may end inside a CRLF. */
export class LineSplitter {
  readonly #take: (line: Line) => void;
  #number: number;
  /** The start of a line whose end has not arrived. */
  #unfinished = '';

  constructor(linesBefore: number, take: (line: Line) => void) {
    this.#number = linesBefore;
    this.#take = take;
  }

  push(chunk: string, isLast: boolean): void {
    const text = this.#unfinished + chunk;
    // Old DOS editors end a file with Control-Z.
    const lines = (isLast && text.endsWith('\x1a') ? text.slice(0, -1) : text).split(LINE_END);
    this.#unfinished = isLast ? '' : (lines.pop() as string);
    for (const raw of lines) {
      const number = ++this.#number;
      checkLength(raw, number);
      const trimmed = raw.trim();
      if (trimmed !== '') this.#take({ text: trimmed, raw, number });
    }
    checkLength(this.#unfinished, this.#number + 1);
  }
}

function checkLength(line: string, number: number): void {
  if (line.length > MAX_LINE_LENGTH)
    throw new WordListError(number, `the line is over ${MAX_LINE_LENGTH} characters long. Put each word on its own.`);
}
