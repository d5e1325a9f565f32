// Gboard exports rows of tab-separated fields: a shortcut, which may be empty, the word, and its language.
import { badLine } from '../errors.js';
import type { Line } from '../lines.js';
import type { LineReader, WordSink } from '../sink.js';

export const isGboard = ([first]: readonly Line[]): boolean => first.text.startsWith('# Gboard Dictionary version:');

export const gboardReader = (sink: WordSink): LineReader => ({
  read(line) {
    const word = line.raw.split('\t')[1]?.trim();
    if (line.raw.startsWith('# ') || (line.raw.startsWith('#') && !word)) return;
    if (!word) throw badLine(line, 'has no word. A row from Gboard is a shortcut, a tab and a word.');
    sink.add(word, 0, line.number);
  },
});
