// Hunspell's personal dictionary has one word a line. `*word` is wrong, `word/model` inflects like `model`, and `\/` is a slash.
import { normalize } from '../../text/normalize.js';
import type { LineReader, WordSink } from '../sink.js';

const MODEL_START = /(?<!^|\\)\//;

/** What one line says about a word. */
export interface PersonalEntry {
  readonly word: string;
  readonly isWrong: boolean;
  readonly model: string | undefined;
}

export function parsePersonalLine(text: string): PersonalEntry {
  const [entry, model = ''] = text.split(MODEL_START);
  const unescaped = (field: string): string => normalize(field.replaceAll('\\/', '/').trim(), 'NFC');
  return {
    word: unescaped(entry.replace(/^\*/, '')),
    isWrong: entry.startsWith('*'),
    model: unescaped(model) || undefined,
  };
}

export function formatPersonalLine({ word, model }: Omit<PersonalEntry, 'isWrong'>): string {
  const escaped = (field: string): string => field.replaceAll('/', '\\/');
  return model === undefined ? escaped(word) : `${escaped(word)}/${escaped(model)}`;
}

/** Editors only append, so a later line about a word overrules an earlier one. A bare word leaves its model in place. */
export const overrules = (later: PersonalEntry, earlier: PersonalEntry | undefined): boolean =>
  later.isWrong !== earlier?.isWrong || (later.model !== undefined && later.model !== earlier.model);

export function hunspellPersonalReader(sink: WordSink): LineReader {
  const entries = new Map<string, PersonalEntry & { line: number }>();
  return {
    read({ text, number }) {
      const entry = parsePersonalLine(text);
      if (overrules(entry, entries.get(entry.word))) entries.set(entry.word, { ...entry, line: number });
    },
    end() {
      for (const { word, isWrong, model, line } of entries.values()) {
        if (isWrong) sink.addWrong(word, line);
        else if (model === undefined) sink.add(word, 0, line);
        else sink.addWithModel(word, model, line);
      }
    },
  };
}
