// A file has the folded keys in any case, so a record stores each of its keys only as a template: what differs from the
// folded key. Beside `san jose`, `San José` is `^...^..é`, and beside `paris`, `Paris` is `^`.

const COPY = '.';
const COPY_AS_CAPITAL = '^';
/** Starts a template that is the key itself. */
const VERBATIM = '=';

const capitalOf = (letter: string): string => (letter >= 'a' && letter <= 'z' ? letter.toUpperCase() : letter);

/** Turns a key into its template or back, given the folded key. */
type KeyCoder = (text: string, folded: string) => string;

export const encodeSpelling: KeyCoder = (key, folded) => {
  if (key.length !== folded.length) return VERBATIM + key;
  let template = '';
  let end = key.length;
  while (end > 0 && key[end - 1] === folded[end - 1]) end--;
  for (let index = 0; index < end; index++) {
    const unit = key[index];
    if (unit === folded[index]) template += COPY;
    else if (unit === capitalOf(folded[index])) template += COPY_AS_CAPITAL;
    else if (/[.^=\ud800-\udfff]/.test(unit)) return VERBATIM + key;
    else template += unit;
  }
  return template;
};

export const decodeSpelling: KeyCoder = (template, folded) => {
  if (template[0] === VERBATIM) return template.slice(1);
  let key = '';
  for (let index = 0; index < template.length; index++) {
    const mark = template[index];
    key += mark === COPY ? folded.charAt(index) : mark === COPY_AS_CAPITAL ? capitalOf(folded.charAt(index)) : mark;
  }
  return key + folded.slice(template.length);
};

/**
 * Replaces the keys in `record` by their templates, or the reverse. `folded` has the record's folded keys by slot. Each
 * text is coded against the key of the next slot, which is its own unless it is empty or a repeat. The id field is left
 * as it is.
 */
export function recodeKeys(
  record: Record<string, unknown>,
  fields: readonly string[],
  idField: string | undefined,
  folded: readonly string[],
  coder: KeyCoder,
): void {
  const seen = new Set(['']);
  for (const field of fields) {
    const recode = (text: string): string => {
      const coded = field === idField ? text : coder(text, folded[seen.size - 1] ?? '');
      seen.add(coder === decodeSpelling ? coded : text);
      return coded;
    };
    const value = record[field] as string | string[];
    record[field] = Array.isArray(value) ? value.map(recode) : recode(value);
  }
}
