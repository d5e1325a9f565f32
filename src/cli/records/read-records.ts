import { StrictDecoder } from '../../text/decode.js';
import { statsOf } from '../file-identity.js';
import { nameOf, openInput, STANDARD_INPUT } from '../input.js';
import type { Terminal } from '../terminal.js';
import { readCsv } from './read-csv.js';
import { readJsonArray, readJsonLines } from './read-json.js';
import { errorAt, type RecordReading, type SourceRecord } from './source-record.js';

/** A file is read whole, and its records take several times as much memory as its text. */
const MAX_INPUT_MEGABYTES = 256;

type RecordReader = (text: string, name: string, reading: RecordReading) => SourceRecord[];

/** The readers, by the value of `--format`. */
export const RECORD_READERS = new Map<string, RecordReader>([
  ['json', readJsonArray],
  ['jsonl', readJsonLines],
  ['csv', readCsv],
]);

/** Reads a file of JSON, JSON Lines or CSV. Without `--format`, its first characters say which it is. */
export async function readRecords(path: string, reading: RecordReading, terminal: Terminal): Promise<SourceRecord[]> {
  // Skipped lines are left in as empty ones, so that line numbers stay right.
  let skipped = 0;
  const whole = await readText(path, reading.encoding, terminal);
  const text =
    reading.skipLines === 0
      ? whole
      : whole.replace(/[^\r\n]*(\r\n|[\r\n]|$)/g, (line) => (skipped++ < reading.skipLines ? '\n' : line));
  const format = reading.format ?? chooseFormat(text, path);
  if (format !== 'csv' && reading.lists.size > 0)
    throw errorAt(nameOf(path), '--split is for CSV. In JSON, use an array.');
  return (RECORD_READERS.get(format) as RecordReader)(text, nameOf(path), reading);
}

/** A file that is named as JSON is never read as CSV, so that a fault at its start is reported as one of JSON. */
function chooseFormat(text: string, path: string): string {
  if (/^\s*\{/.test(text)) return 'jsonl';
  return /^\s*\[\s*[[{\]"\d]/.test(text) || /\.(nd)?jsonl?(\.gz)?$/i.test(path) ? 'json' : 'csv';
}

async function readText(path: string, encoding: string | undefined, terminal: Terminal): Promise<string> {
  const checkLength = (length: number): void => {
    if (length > MAX_INPUT_MEGABYTES * 2 ** 20)
      throw errorAt(
        nameOf(path),
        `over the limit of ${MAX_INPUT_MEGABYTES} MB. Split the file, or use lexomaton/records.`,
      );
  };
  if (path !== STANDARD_INPUT) checkLength(Number(statsOf(path)?.size ?? 0));
  const { kind, isIndex, chunks } = await openInput(path, terminal);
  const decoder = new StrictDecoder(encoding);
  let text = '';
  let length = 0;
  for await (const chunk of chunks) {
    if (kind !== undefined || isIndex)
      throw errorAt(
        nameOf(path),
        `this is ${kind?.noun ?? 'an index already'}. Give records as JSON, JSON Lines or CSV.`,
      );
    length += chunk.length;
    checkLength(length);
    text += decoder.decode(chunk, false);
  }
  return text + decoder.decode(new Uint8Array(0), true);
}
