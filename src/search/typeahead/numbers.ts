// People group the digits of a number in many ways: `1,000`, `1 000`, `978-1-234`. This file decides when neighbouring
// runs of digits may be one number, so that a number is found however the item and the query group it.

import { type Run, RunKind, type SourceCharacter } from './runs.js';

const POINT_LINK = /^[.,٫٬]$/;
const SPACE_LINK = /^\s$|^\s?[-–(]\s?$|^\)[\s-]?$/;
const DASH_LINK = /^[-\u2010-\u2015\u2212_/:·()]$|^\)[\s-]$/;

/** What separates two groups of digits. The tokenizer relies on the order of these values. */
export const enum GroupLink {
  /** Anything else: the groups are separate numbers. */
  None,
  /** A space: the groups may be separate numbers, or parts of one. */
  Space,
  /** A hyphen, a slash or the like: the groups are parts of one number. */
  Dash,
  /** A full stop or a comma, as in a decimal, a version or a thousands separator. */
  Point,
}

export interface DigitGroup {
  readonly characters: readonly SourceCharacter[];
  /** What separates this group from the one before it. */
  readonly link: GroupLink;
}

export function linkBetween(text: string, before: Run | undefined, after: Run): GroupLink {
  if (before?.kind !== RunKind.Digits || after.kind !== RunKind.Digits) return GroupLink.None;
  const between = text.slice(before.characters[before.characters.length - 1].end, after.characters[0].start);
  if (between.length > 3) return GroupLink.None;
  return POINT_LINK.test(between)
    ? GroupLink.Point
    : DASH_LINK.test(between)
      ? GroupLink.Dash
      : SPACE_LINK.test(between)
        ? GroupLink.Space
        : GroupLink.None;
}

/**
 * Whether the point before `groups[place]` merely groups digits, and is not a decimal point. It does so before three or
 * more digits, as in `1,000`, and in a series of groups, as in `1,00,000` or `01.23.45`, but not after a leading `0`.
 */
function isGrouping(groups: readonly DigitGroup[], place: number): boolean {
  const { length } = groups[place].characters;
  const isAmongOthers = groups[place + 1]?.link === GroupLink.Point && groups[place + 1].characters.length >= 2;
  const isLastOfPairs =
    place > 1 && groups[place - 1].link === GroupLink.Point && groups[place - 1].characters.length === 2;
  const isFraction = place === 1 && groups[0].characters.length === 1 && groups[0].characters[0].key === '0';
  return !isFraction && (length >= 3 || (length === 2 && (isAmongOthers || isLastOfPairs)));
}

/** Joins groups of digits into one number. Points that merely group digits are dropped, unless `keepsPoints` is set. */
export function joinDigitGroups(groups: readonly DigitGroup[], keepsPoints: boolean): SourceCharacter[] {
  return groups.flatMap(({ characters, link }, place) => {
    const hasPoint = place > 0 && link === GroupLink.Point && (keepsPoints || !isGrouping(groups, place));
    const { start } = characters[0];
    return hasPoint ? [{ start: start - 1, end: start, key: '.' }, ...characters] : characters;
  });
}
