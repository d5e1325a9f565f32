import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';

export type Pair = readonly [wrong: string, right: string];

/** Where Debian's codespell package keeps its list. */
export const CODESPELL = '/usr/lib/python3/dist-packages/codespell_lib/data/dictionary.txt';

/** Reads `wrong<TAB>right` or `wrong->right` lines, keeping those that have one word on each side, or `parted` on the right. */
export function readPairs(path: string, parted = false): Pair[] {
  const shapes = [/^[\p{L}']+$/u, parted ? /^[\p{L}']+[ -][\p{L}']+$/u : /^[\p{L}']+$/u];
  return readFileSync(path, 'utf8')
    .split(/\r\n|\r|\n/)
    .map((line) => line.split(/\t|->/).map((word) => word.trim()))
    .filter(
      (words): words is [string, string] => words.length === 2 && words.every((word, side) => shapes[side].test(word)),
    );
}

/** Two right words in five, picked by hash, are never learned from or tuned on, whichever list they are in. */
export function isHeldOut([, right]: Pair): boolean {
  return createHash('sha256').update(right.toLowerCase()).digest().readUInt32BE() % 5 < 2;
}
