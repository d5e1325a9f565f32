// Hunspell's personal dictionary has one word a line. `*word` is wrong, `word/model` inflects like `model`, and `\/` is a slash.
import { describe } from '../../base/guards.js';
import { normalize } from '../../text/normalize.js';
import type { LineReader, WordSink } from '../sink.js';

const MODEL_START = /(?<!^|\\)\//;

export function hunspellPersonalReader(sink: WordSink): LineReader {
  /** Editors only append, so the last line about a word decides whether it is right. */
  const lastEntries = new Map<string, { isWrong: boolean; hasModel: boolean; line: number }>();
  return {
    read({ text, number }) {
      const [entry, model] = text.split(MODEL_START);
      const word = normalize(entry.replace(/^\*/, '').replaceAll('\\/', '/').trim(), 'NFC');
      lastEntries.set(word, { isWrong: entry.startsWith('*'), hasModel: Boolean(model), line: number });
    },
    end() {
      for (const [word, { isWrong, line }] of lastEntries) {
        if (isWrong) sink.addWrong(word, line);
        else sink.add(word, 0, line);
      }
      const modelled = [...lastEntries].filter(([, { hasModel, isWrong }]) => hasModel && !isWrong);
      if (modelled.length === 0) return;
      const [[word, { line }]] = modelled;
      const others = modelled.length > 1 ? ` and of ${modelled.length - 1} more` : '';
      sink.note(line, `the other forms of ${describe(word)}${others} are not added. Put each on a line of its own.`);
    },
  };
}
