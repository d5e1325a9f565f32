// What the line before a word of source code tells of it.

const REACH = 200;

export function lineBefore(source: string, offset: number): string {
  const before = source.slice(Math.max(0, offset - REACH), offset);
  return before.slice(Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1);
}

/** In `C:\temp` or `%name` the letter after the sign may be no escape, and belong to the word that starts at `start`. */
export const followsEscape = (source: string, start: number): boolean =>
  /^[\\%][a-z]$/i.test(source.slice(Math.max(0, start - 2), start));

/** Only white space is commonly escaped right before a word, and not in a raw string or a Windows path. */
export function isTrueEscape(source: string, start: number): boolean {
  const line = lineBefore(source, start);
  return /\\[nrt]$/.test(line) && !/(\b[rR]|@)["'][^"']*$|\b[A-Z]:\\\S*$/.test(line);
}

/** Whether an offset seems to be in a comment or a string. */
export function isInRemark(source: string, offset: number): boolean {
  const line = lineBefore(source, offset);
  return /\/[/*]|(^|\s)#\s|^\s*(\*|--)/.test(line) || (line.match(/['"`]/g)?.length ?? 0) % 2 === 1;
}
