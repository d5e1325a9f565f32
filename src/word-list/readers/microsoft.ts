// The custom dictionaries of Word and Windows have one word a line. A line such as `#LID 1033` names the language.
import type { Line } from '../lines.js';
import type { LineReader, WordSink } from '../sink.js';

const LANGUAGE_LINE = /^#LID \d+$/;

export const isMicrosoft = ([first]: readonly Line[]): boolean => LANGUAGE_LINE.test(first.text);

export const microsoftReader = (sink: WordSink): LineReader => ({
  read({ text, number }) {
    if (!LANGUAGE_LINE.test(text)) sink.add(text, 0, number);
  },
});
