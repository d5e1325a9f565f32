import { Fill, Mask, type Prose } from './mask.js';

const ESCAPE =
  /\\(?:u\{([\da-f]{1,6})\}|u([\da-f]{4})|x([\da-f]{2})|(['’])|p\{[\w=]{1,40}\}|[\s\S])|(?<!:)\/\/+|\/\*+|%[sdifjo]/gi;

/** Source code, with its escapes understood and the slashes of its comments kept from looking like paths. */
export function proseOf(source: string): Prose {
  const mask = new Mask(source);
  for (const { 0: whole, 1: long, 2: unit, 3: byte, 4: apostrophe, index } of source.matchAll(ESCAPE)) {
    const codePoint = apostrophe?.charCodeAt(0) ?? Number.parseInt(long ?? unit ?? byte, 16);
    if (codePoint <= 0x10ffff) mask.replace(index, index + whole.length, codePoint);
    else mask.hide(index, index + whole.length, Fill.Gap);
  }
  return { text: mask.toString() };
}

/** In `C:\temp` or `%name` the letter after the sign was no escape, and belongs to the word that starts at `start`. */
export function withEscapedLetter(source: string, start: number, word: string): string | undefined {
  return /^[\\%][a-z]$/i.test(source.slice(Math.max(0, start - 2), start)) ? source[start - 1] + word : undefined;
}

/** Whether an offset seems to be in a comment or a string, to judge by the line before it. */
export function isInRemark(source: string, offset: number): boolean {
  const before = source.slice(Math.max(0, offset - 200), offset);
  const line = before.slice(before.lastIndexOf('\n') + 1);
  return /\/[/*]|(^|\s)#\s|^\s*(\*|--)/.test(line) || (line.match(/['"`]/g)?.length ?? 0) % 2 === 1;
}
