import { printParseErrorCode, visit } from 'jsonc-parser';
import { errorAt, type SourceRecord } from './source-record.js';

/** Shows that a text may have a whole number too long for a double, or a negative zero. */
const RISKY_NUMBER = /\d{16}|-0(\.0+)?\b(?!\.)/;

/** Reads an array of records. */
export function readJsonArray(text: string, name: string): SourceRecord[] {
  const records = parseJson(text, name, 1, '');
  if (!Array.isArray(records)) throw errorAt(name, 'the JSON must be an array of records.');
  return records.map((record, index) => ({ record, place: `${name}, record ${index + 1}` }));
}

/** Reads JSON Lines, in which each line is a record. */
export function readJsonLines(text: string, name: string): SourceRecord[] {
  const advice = ' Give an array of records, or one record on each line.';
  return text
    .split(/\r\n|[\r\n]/)
    .flatMap((line, index) =>
      line.trim() === '' ? [] : { record: parseJson(line, name, index + 1, advice), place: `${name}:${index + 1}` },
    );
}

/** `JSON.parse` is the fastest, and jsonc-parser can say on which line something is wrong. */
function parseJson(text: string, name: string, firstLine: number, advice: string): unknown {
  try {
    if (!RISKY_NUMBER.test(text)) return JSON.parse(text);
    // An index cannot save the number -0, and in a data file it is only a zero that was rounded from below.
    const value = JSON.parse(text, (_, parsed) => (parsed === 0 ? 0 : parsed));
    refuseRoundedIntegers(text, name, firstLine);
    return value;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const onError = (code: number, _offset: number, _length: number, line: number): never => {
      const problem = printParseErrorCode(code)
        .replace(/\B[A-Z]/g, ' $&')
        .toLowerCase();
      throw errorAt(`${name}:${firstLine + line}`, `not valid JSON (${problem}).${advice}`);
    };
    visit(text, { onError }, { disallowComments: true });
    throw errorAt(`${name}:${firstLine}`, `not valid JSON (${error.message}).${advice}`);
  }
}

function refuseRoundedIntegers(text: string, name: string, firstLine: number): void {
  visit(text, {
    onLiteralValue(value, offset, length, line) {
      const written = text.slice(offset, offset + length);
      if (/^-?\d{16,}$/.test(written) && String(value) !== written)
        throw errorAt(`${name}:${firstLine + line}`, `the number ${written} would be rounded. Put it in quotes.`);
    },
  });
}
