// Reads JSON and JSON Lines. Comments and trailing commas are allowed.
import { visit } from 'jsonc-parser';
import { describe } from '../../base/guards.js';
import { WordListError } from '../errors.js';
import type { WordSink } from '../sink.js';
import { findCountColumns, findWordColumn } from '../table/headings.js';

const MAX_LENGTH = 200_000_000;
/** The parser is recursive, and no list needs more. */
const MAX_DEPTH = 100;
const SHAPES = 'A JSON list is an array of words, of [word, count] or of {"word", "count"}, or an object of counts.';

/** Empties the lines that are `#` or `//` comments or Markdown fences. No line of JSON can start that way. */
const withoutCommentLines = (text: string): string => text.replace(/^[\ufeff \t]*(#|\/\/|```).*|^\ufeff/gm, '');

/** Words such as `[sic]` start with a bracket too, so what follows it must also fit. */
export const startsLikeJson = (head: string): boolean =>
  /^\s*(\/\*.*?\*\/\s*)?(\[\s*(["[{\]]|\/[*/])|\{\s*(["}]|\/[*/]))/s.test(withoutCommentLines(head));

/** The keys under which a record has its word and its count. */
interface RecordKeys {
  readonly word: string;
  readonly count: string | undefined;
}

/** Gathers the chunks of a JSON list, and reads it when the last has come. */
export class JsonReader {
  readonly #linesBefore: number;
  readonly #sink: WordSink;
  #text = '';
  /** The keys of the previous record, which the next one nearly always shares. */
  #lastKeys: RecordKeys | undefined;

  constructor(linesBefore: number, sink: WordSink) {
    this.#linesBefore = linesBefore;
    this.#sink = sink;
  }

  push(chunk: string, isLast: boolean): void {
    if (this.#text.length + chunk.length > MAX_LENGTH)
      throw new WordListError(1, `a JSON list has at most ${MAX_LENGTH} characters. Use one word a line.`);
    this.#text += chunk;
    if (!isLast) return;
    const json = asOneValue(withoutCommentLines(this.#text));
    if (!this.#readStrictArray(json))
      forEachMember(json, this.#linesBefore + 1, (key, value, line) => this.#readMember(key, value, line));
  }

  /**
   * A fast path through `JSON.parse`, which knows neither comments nor line numbers. It gives up at any error, so that
   * the slower parser can read the comments, or report the same error with its line.
   */
  #readStrictArray(json: string): boolean {
    if (!/^\s*\[/.test(json)) return false;
    try {
      for (const item of JSON.parse(json) as unknown[]) this.#readMember(undefined, item, 0);
      return true;
    } catch (error) {
      this.#lastKeys = undefined;
      if (error instanceof SyntaxError || error instanceof WordListError) return false;
      throw error;
    }
  }

  /** `key` is undefined for an item of an array. */
  #readMember(key: string | undefined, value: unknown, line: number): void {
    const [word, count] = key === undefined ? this.#readItem(value, line) : [key, value];
    if (typeof word !== 'string') throw new WordListError(line, `found ${describe(word)}. ${SHAPES}`);
    if (!isCount(count))
      throw new WordListError(line, `found ${describe(count)} as the count of ${describe(word)}. ${SHAPES}`);
    this.#sink.add(word.trim(), Number(count), line);
  }

  #readItem(item: unknown, line: number): [word: unknown, count: unknown] {
    if (Array.isArray(item)) return item.length > 2 ? [item, 0] : [item[0], item[1] ?? 0];
    if (typeof item !== 'object' || item === null) return [item, 0];
    const record = item as Record<string, unknown>;
    const last = this.#lastKeys;
    const canReuse = last?.count !== undefined && last.count in record && last.word in record;
    const { word, count } = canReuse ? last : findKeys(record, line);
    if (!canReuse) this.#lastKeys = { word, count };
    return [record[word], count === undefined ? 0 : (record[count] ?? 0)];
  }
}

const isCount = (value: unknown): boolean =>
  (typeof value === 'string' ? /^\d+(\.\d+)?$/.test(value) : typeof value === 'number' && value >= 0) &&
  Number(value) < Infinity;

/** Makes an array of JSON Lines, with each value still on its line. Other JSON is returned as it is. */
function asOneValue(json: string): string {
  const text = json.trimStart();
  const lineEnd = text.search(/[\r\n]|$/);
  const [firstLine, rest] = [text.slice(0, lineEnd).trimEnd(), text.slice(lineEnd).trimStart()];
  // The values of an object of counts are all numbers, so a lone object with a text value is one record.
  const isLines = rest === '' ? /^\{.*":\s*"\D/.test(firstLine) : /[}\]]$/.test(firstLine) && /^[{[]/.test(rest);
  return isLines ? `[${json.replace(/[}\]](?=[ \t]*[\r\n])/g, '$&,')}]` : json;
}

/**
 * Calls `take` with each item of the outermost array, or each key and value of the outermost object, and its line.
 * Unlike `JSON.parse`, it keeps every value of a repeated key.
 */
function forEachMember(
  json: string,
  firstLine: number,
  take: (key: string | undefined, value: unknown, line: number) => void,
): void {
  /** The arrays and objects that have not been closed, outermost first, each with the key that was read last. */
  const open: { container: unknown[] | Record<string, unknown>; key?: string }[] = [];
  let memberLine = firstLine;
  const startValue = (line: number): void => {
    if (open.length <= 1) memberLine = firstLine + line;
  };
  const endValue = (value: unknown): void => {
    const { container, key } = open[open.length - 1];
    if (open.length === 1) take(key, value, memberLine);
    else if (Array.isArray(container)) container.push(value);
    else container[key as string] = value;
  };
  const begin = (container: unknown[] | Record<string, unknown>, line: number): void => {
    startValue(line);
    if (open.push({ container }) > MAX_DEPTH)
      throw new WordListError(memberLine, `this JSON is nested too deeply. ${SHAPES}`);
  };
  const end = (): void => {
    const closed = open.pop();
    if (open.length > 0) endValue(closed?.container);
  };
  visit(
    json,
    {
      onArrayBegin: (_offset, _length, line) => begin([], line),
      onObjectBegin: (_offset, _length, line) => begin(Object.create(null), line),
      onArrayEnd: end,
      onObjectEnd: end,
      onObjectProperty(key) {
        open[open.length - 1].key = key;
      },
      onLiteralValue(value: unknown, _offset, _length, line) {
        startValue(line);
        if (open.length === 0) throw new WordListError(memberLine, `found ${describe(value)}. ${SHAPES}`);
        endValue(value);
      },
      onError(_code, _offset, _length, line) {
        throw new WordListError(firstLine + line, `not valid JSON. ${adviseOnSyntax(json)}`);
      },
    },
    { allowTrailingComma: true },
  );
}

function adviseOnSyntax(brokenJson: string): string {
  const hasBareWords = brokenJson.split('\n', 20).some((line) => /^[^"[\]{}\s][^"[\]{}]*$/.test(line));
  return hasBareWords
    ? 'If the file is one word a line, pass --format words.'
    : 'Look for a missing comma, quote or bracket, or a value such as NaN.';
}

/** Chooses among the keys of a record as among the headings of a CSV file. */
function findKeys(record: Record<string, unknown>, line: number): RecordKeys {
  const [keys, values] = [Object.keys(record), Object.values(record)];
  let wordColumn = findWordColumn(keys);
  if (wordColumn < 0) {
    const texts = values.filter((value) => typeof value === 'string' && !isCount(value));
    if (texts.length !== 1) throw new WordListError(line, `no key of this record is "word". ${SHAPES}`);
    wordColumn = values.indexOf(texts[0]);
  }
  const hasNumber = (column: number): boolean => typeof values[column] === 'number' || isCount(values[column]);
  const countColumns = findCountColumns(keys, wordColumn, hasNumber);
  if (countColumns.length > 1) throw new WordListError(line, 'several keys hold numbers. Name one "count".');
  return { word: keys[wordColumn], count: keys[countColumns[0]] };
}
