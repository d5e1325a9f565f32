// A LibreOffice user dictionary has a header that ends with `---`, and then one entry a line: `word` or `word==other`.
// In a negative dictionary the word is wrong, and `other` replaces it. In a positive one the word inflects like `other`.
import { WordListError } from '../errors.js';
import type { Line } from '../lines.js';
import type { LineReader, WordSink } from '../sink.js';

/** `=` marks where a word may be hyphenated, and brackets hold the letters that appear only then. */
const HYPHENATION = /\[[^[\]]*\]|=/g;

export const isLibreOffice = ([first]: readonly Line[]): boolean => first.text === 'OOoUserDict1';

export function libreOfficeReader(sink: WordSink): LineReader {
  let isInHeader = true;
  let isNegative = false;
  return {
    read({ text, number }) {
      if (text.startsWith('#')) return;
      if (isInHeader) {
        isNegative ||= /^type:\s*negative/.test(text);
        isInHeader = !text.includes('---');
        return;
      }
      const word = text.split('==', 1)[0].replace(HYPHENATION, '').trim();
      if (isNegative) sink.addWrong(word, number);
      else sink.add(word, 0, number);
    },
    end() {
      if (isInHeader)
        throw new WordListError(1, 'the header of this LibreOffice dictionary never ends. Put --- after it.');
    },
  };
}
