/** What turns a stem into one of its forms. For `try` and `tries`, it strips `y` and adds `ies`. */
export interface EndingChange {
  readonly strip: string;
  readonly add: string;
}

export function commonPrefixLength(first: string, second: string): number {
  let length = 0;
  while (length < first.length && first[length] === second[length]) length++;
  return length;
}

export function commonSuffixLength(first: string, second: string): number {
  let length = 0;
  while (length < first.length && first[first.length - 1 - length] === second[second.length - 1 - length]) length++;
  return length;
}

export function changeBetween(stem: string, form: string): EndingChange {
  const kept = commonPrefixLength(stem, form);
  return { strip: stem.slice(kept), add: form.slice(kept) };
}

/** The changed stem, or the empty string if the stem lacks the letters to strip or has no others. */
export function applyChange(stem: string, { strip, add }: EndingChange): string {
  return stem.length > strip.length && stem.endsWith(strip) ? stem.slice(0, stem.length - strip.length) + add : '';
}

/** The letters that are stripped and added to turn one text into another. */
export const changeSize = (stem: string, form: string): number =>
  stem.length + form.length - 2 * commonPrefixLength(stem, form);
