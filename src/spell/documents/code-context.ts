// Quick guesses about a word in source code, made from the part of its line that comes before it.

const REACH = 200;

/** The start of the line, up to `offset`. A very long line is cut short. */
export function lineBefore(source: string, offset: number): string {
  const before = source.slice(Math.max(0, offset - REACH), offset);
  return before.slice(Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1);
}

/** The rest of the line, from `offset`. A very long line is cut short. */
export const lineAfter = (source: string, offset: number): string =>
  source.slice(offset, offset + REACH).split(/[\r\n]/, 1)[0];

/**
 * Whether something like `\t` or `%n` comes just before `start`. In `C:\temp` or `%name`, its letter belongs to the
 * word.
 */
export const followsEscape = (source: string, start: number): boolean =>
  /^[\\%][a-z]$/i.test(source.slice(Math.max(0, start - 2), start));

/** Only white space is commonly escaped just before a word, and never in a raw string or a Windows path. */
export function isTrueEscape(source: string, start: number): boolean {
  const line = lineBefore(source, start);
  return /\\[nrt]$/.test(line) && !/(\b[rR]|@)["'][^"']*$|\b[A-Z]:\\\S*$/.test(line);
}

export function isInCommentOrString(source: string, offset: number): boolean {
  const line = lineBefore(source, offset);
  return /\/[/*]|(^|\s)#\s|^\s*(\*|--)/.test(line) || (line.match(/['"`]/g)?.length ?? 0) % 2 === 1;
}
