export interface Line {
  /** Trimmed. */
  readonly text: string;
  readonly number: number;
}

/** Anything that a person might mean as a number, well formed or not. */
export const isNumeric = (field: string): boolean => /^[-+]?[.,]?\d[\d.,'\u00a0\u202f ]*(e[-+]?\d+)?$/i.test(field);

/** The text of a field in CSV quotes. Any other is returned as it is. */
export function unquoted(field: string): string {
  if (field.length < 2 || !field.startsWith('"') || !field.endsWith('"')) return field;
  const inner = field.slice(1, -1);
  return inner.replaceAll('""', '').includes('"') ? field : inner.replaceAll('""', '"').trim();
}

/** Splits a line into trimmed and unquoted fields, without the empty ones at its end. */
export function splitFields(text: string, separator: string): string[] {
  if (separator === ' ') return splitAtCount(text);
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

/** Where the quoted text that a field starts with ends, or `start` if it has none. */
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

/** A phrase has spaces of its own, so only the last one can separate, and only from a number. */
function splitAtCount(text: string): string[] {
  const space = Math.max(text.lastIndexOf(' '), text.lastIndexOf('\t'));
  const count = unquoted(text.slice(space + 1));
  return space > 0 && isNumeric(count) ? [unquoted(text.slice(0, space).trim()), count] : [unquoted(text)];
}
