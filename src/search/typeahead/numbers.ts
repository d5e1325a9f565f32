import { type Run, RunKind, type SourceLetter } from './letters.js';

const POINT = /^[.,٫٬]$/;
const SPACED = /^\s$|^\s?[-–(]\s?$|^\)[\s-]?$/;
const TIGHT = /^[-\u2010-\u2015\u2212_/:·()]$|^\)[\s-]$/;

/** What stands between two groups of digits. */
export const enum GroupLink {
  /** They are two numbers. */
  None,
  /** They may be two numbers, or groups of one. */
  Space,
  /** A hyphen or the like: groups of one number. */
  Dash,
  /** A point or a comma, of a decimal, a version or thousands. */
  Point,
}

export interface DigitGroup {
  readonly letters: readonly SourceLetter[];
  /** To the group before. */
  readonly link: GroupLink;
}

export function linkBetween(text: string, before: Run | undefined, after: Run): GroupLink {
  if (before?.kind !== RunKind.Digits || after.kind !== RunKind.Digits) return GroupLink.None;
  const between = text.slice(before.letters[before.letters.length - 1].end, after.letters[0].start);
  if (between.length > 3) return GroupLink.None;
  return POINT.test(between)
    ? GroupLink.Point
    : TIGHT.test(between)
      ? GroupLink.Dash
      : SPACED.test(between)
        ? GroupLink.Space
        : GroupLink.None;
}

/** A point only groups digits before three of them, as in `1,000`, or among several, as in `1,00,000` or `01.23.45`. */
function isGrouping(groups: readonly DigitGroup[], place: number): boolean {
  const { length } = groups[place].letters;
  const isAmongOthers = groups[place + 1]?.link === GroupLink.Point && groups[place + 1].letters.length >= 2;
  const isLastOfPairs =
    place > 1 && groups[place - 1].link === GroupLink.Point && groups[place - 1].letters.length === 2;
  const isFraction = place === 1 && groups[0].letters.length === 1 && groups[0].letters[0].key === '0';
  return !isFraction && (length >= 3 || (length === 2 && (isAmongOthers || isLastOfPairs)));
}

/** Some groups as one number. It keeps all its points if `keepsPoints`, and otherwise only those that do more than group. */
export function lettersOfNumber(groups: readonly DigitGroup[], keepsPoints: boolean): SourceLetter[] {
  return groups.flatMap(({ letters, link }, place) => {
    const hasPoint = place > 0 && link === GroupLink.Point && (keepsPoints || !isGrouping(groups, place));
    const { start } = letters[0];
    return hasPoint ? [{ start: start - 1, end: start, key: '.' }, ...letters] : letters;
  });
}
