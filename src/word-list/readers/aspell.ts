// Aspell's personal word list has the header `personal_ws-1.1 LANGUAGE COUNT [ENCODING]`, and then one word a line.
import { isComment, type Line } from '../lines.js';
import type { LineReader, WordSink } from '../sink.js';

/**
 * If the header names no encoding, Aspell uses the character map that its data files give for the language. Those files
 * are not available here, so a list that is not UTF-8 is refused with this advice.
 */
export const UNDECLARED_ENCODING =
  'Aspell saved this list in the character map of its language. Name that with --encoding, such as iso-8859-1 for German, iso-8859-2 for Polish or koi8-r for Russian.';

export const isAspellHeader = (text: string): boolean => /^personal_ws-1\.\d+ /.test(text);

export const isAspell = ([first]: readonly Line[]): boolean => isAspellHeader(first.text);

/** The encoding that the header names, if any. `head` is the start of the file. */
export const aspellEncoding = (head: string): string | undefined =>
  /^personal_ws-1\.\d+ +\S+ +\d+ +(\S+)/.exec(head)?.[1];

export const aspellReader = (sink: WordSink): LineReader => ({
  read({ text, number }) {
    if (!isAspellHeader(text) && !isComment(text)) sink.add(text, 0, number);
  },
});
