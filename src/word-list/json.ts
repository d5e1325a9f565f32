import { describe } from '../base/guards.js';
import { WordListError } from './errors.js';
import { type JsonToken, offsetOfMistake, tokensOf } from './json-tokens.js';

/** What JSON starts with, and hardly any word does. */
export const JSON_START = /^\s*(\[\s*["[{\]]|\{\s*["}])/;

/** Empties the lines that are comments or Markdown fences. No line of JSON itself can start that way. */
export const withoutComments = (text: string): string => text.replace(/^[\ufeff \t]*(#|\/\/|```).*|^\ufeff/gm, '');

const SHAPES = 'an array of words, of [word, count] or of {"word", "count"}, or an object of counts';

type Take = (word: string, count: number, line: () => number) => void;

export function readJson(text: string, take: Take): void {
  const lineAt = (offset: number): number => text.slice(0, offset).split(/\r\n|\r|\n/).length;
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    const isMostlyWords = text
      .split('\n', 20)
      .slice(1)
      .some((line) => /^[^"[\]{}\s][^"[\]{}]*$/.test(line));
    const advice = isMostlyWords
      ? 'If the file is one word a line, pass --format words.'
      : 'Look for a stray comma, or a missing quote or bracket.';
    throw new WordListError(lineAt(offsetOfMistake(text)), `not valid JSON. ${advice}`);
  }
  const takeChecked = (word: unknown, given: unknown, offset: () => number): void => {
    const count = typeof given === 'string' && /^\d+(\.\d+)?$/.test(given) ? Number(given) : given;
    if (typeof word !== 'string' || typeof count !== 'number' || !(count >= 0 && count < Infinity)) {
      const found = typeof word === 'string' ? `${describe(count)} as the count of ${describe(word)}` : describe(word);
      throw new WordListError(lineAt(offset()), `found ${found}. A JSON list is ${SHAPES}.`);
    }
    take(word, count, () => lineAt(offset()));
  };

  if (Array.isArray(data)) {
    for (const [index, item] of data.entries()) takeChecked(...entryOf(item), () => offsetOfItem(text, index));
  } else if (typeof data === 'object' && data !== null) {
    // Read from the text, because parsing keeps only the last of a repeated key.
    const tokens = tokensOf(text);
    for (const { text: key, start } of tokens) {
      if (!key.startsWith('"')) continue;
      tokens.next();
      const [word, value] = [JSON.parse(key) as string, (tokens.next().value as JsonToken).text];
      takeChecked(word, /^[[{]/.test(value) ? JSON.parse(value === '[' ? '[]' : '{}') : JSON.parse(value), () => start);
    }
  } else {
    takeChecked(data, undefined, () => 0);
  }
}

function entryOf(item: unknown): [word: unknown, count: unknown] {
  if (Array.isArray(item)) return item.length > 2 ? [item, 0] : [item[0], item[1] ?? 0];
  if (typeof item !== 'object' || item === null) return [item, 0];
  const { word, term, count, weight, frequency, freq } = item as Record<string, unknown>;
  return [word ?? term ?? item, count ?? weight ?? frequency ?? freq ?? 0];
}

/** Where an item of the top-level array starts, for an error message. */
function offsetOfItem(text: string, wanted: number): number {
  let depth = 0;
  let item = 0;
  for (const { text: token, start: index } of tokensOf(text)) {
    if (depth === 1 && item === wanted) return index;
    if (token === '[' || token === '{') depth++;
    else if (token === ']' || token === '}') depth--;
    else if (token === ',' && depth === 1) item++;
  }
  return 0;
}
