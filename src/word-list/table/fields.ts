// The ways to split a line into fields. Fields come back trimmed, and without their CSV quotes.

export const OPTIONAL_COUNTS_ADVICE =
  'Pass --format counts if counts are optional, or --format words if numbers are part of the words.';

/** Anything that a person might mean as a number, well formed or not. */
export const isNumeric = (field: string): boolean => /^[-+]?[.,]?\d[\d.,'\u00a0\u202f ]*(e[-+]?\d+)?$/i.test(field);

/** The text of a field in CSV quotes. Any other field is returned as it is. */
export function unquoted(field: string): string {
  if (field.length < 2 || !field.startsWith('"') || !field.endsWith('"')) return field;
  const inner = field.slice(1, -1);
  return inner.replaceAll('""', '').includes('"') ? field : inner.replaceAll('""', '"').trim();
}

/** Splits at each `separator` outside of quotes, and drops empty fields at the end. */
export function splitAtEach(text: string, separator: string): string[] {
  const fields: string[] = [];
  for (let start = 0; start <= text.length; ) {
    const found = text.indexOf(separator, endOfQuotes(text, start));
    const end = found < 0 ? text.length : found;
    fields.push(unquoted(text.slice(start, end).trim()));
    start = end + 1;
  }
  while (fields[fields.length - 1] === '') fields.pop();
  return fields;
}

/** The index after the closing quote of the field at `start`. For a field without quotes, it is `start` itself. */
function endOfQuotes(text: string, start: number): number {
  let open = start;
  while (text[open] === ' ') open++;
  if (text[open] !== '"') return start;
  let lastPair = start - 1;
  for (let quote = text.indexOf('"', open + 1); quote >= 0; quote = text.indexOf('"', quote + 2)) {
    if (text[quote + 1] !== '"') return quote + 1;
    lastPair = quote;
  }
  return lastPair + 1;
}

/** Splits into columns at each run of spaces outside of quotes. A no-break space groups digits, so it does not split. */
export const splitAtSpaces = (text: string): string[] =>
  (text.match(/"[^"]*"(?!\S)|[^ \t\u3000]+/g) ?? []).map(unquoted);

/** Splits off a number at the end. Any other spaces belong to a phrase. */
export function splitBeforeCount(text: string): string[] {
  const space = Math.max(text.lastIndexOf(' '), text.lastIndexOf('\t'), text.lastIndexOf('\u3000'));
  const count = unquoted(text.slice(space + 1));
  return space > 0 && isNumeric(count) ? [unquoted(text.slice(0, space).trim()), count] : [unquoted(text)];
}

/** Splits at the first space, and leaves the rest as it is. */
export function splitAtFirstSpace(text: string): [first: string, rest: string] {
  const [first] = text.split(/\s/, 1);
  return [first, text.slice(first.length).trim()];
}

/** Splits a line that is meant to be a word and a count. */
export const splitEntry = (text: string, separator: string): string[] =>
  separator === ' ' ? splitBeforeCount(text) : splitAtEach(text, separator);

/** Whether a line is a word, the separator and a count. The lines `1,000` and `10:30` are single words. */
export function endsInCount(text: string, separator: string): boolean {
  if (separator === ' ' ? !/\s/.test(text) : !text.includes(separator)) return false;
  const fields = splitEntry(text, separator);
  if (fields.length !== 2 || !isNumeric(fields[1])) return false;
  return separator === '\t' || separator === ' ' || !isNumeric(fields[0]);
}

/** Whether a line has a count after one of the separators of CSV, which a phrase hardly ever has. */
export const hasDelimitedCount = (text: string): boolean =>
  ['\t', ';', ','].some((separator) => endsInCount(text, separator));
