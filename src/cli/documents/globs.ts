// Matches paths against the globs of operands and of `exclude`.

import { basename, isAbsolute, relative, sep } from 'node:path';
import picomatch from 'picomatch';
import { normalize } from '../../text/normalize.js';
import { statsOf } from '../file-identity.js';

export type PathTest = (path: string) => boolean;

const WILDCARD = /[*?[{]|[@+!]\(|\([^)]*\|/;

export const slashed = (path: string): string => path.split(sep).join('/');

/** Whether an absolute path is `folder` or is under it. */
export const isWithin = (folder: string, path: string): boolean =>
  path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);

/**
 * Tests whether a relative path matches, or any folder that it is in. As in a shell, plain parentheses stand for
 * themselves. Accents match in either normal form, since macOS and editors disagree on it.
 */
export function buildGlobTest(glob: string): PathTest {
  const escaped = glob.replace(/\/+$/, '').replace(/(?<![\\@+!*?])\(([^()|]*)\)/g, '\\($1\\)');
  const matches = picomatch(normalize(escaped, 'NFC') || '**', { dot: true, posix: true, nonegate: true });
  return (path) =>
    path !== '' &&
    slashed(normalize(path, 'NFC'))
      .split('/')
      .some((_, last, names) => matches(names.slice(0, last + 1).join('/')));
}

/**
 * Splits an operand before its first name that has a wildcard. `glob` is empty if there is none, and `base` has no
 * escapes.
 */
export function splitGlob(operand: string): { base: string; glob: string } {
  const names = slashed(operand).split('/');
  const first = names.findIndex((name) => WILDCARD.test(name.replace(/\\./g, '')));
  const literal = first < 0 ? names : names.slice(0, first);
  const base = first === 0 ? '.' : literal.join('/').replace(/\\(.)/g, '$1') || '/';
  return { base, glob: names.slice(literal.length).join('/') };
}

/** A backslash before a wildcard character escapes it, unless the glob is written as on Windows. */
const withSlashes = (glob: string): string =>
  /\\([^*?[\]{}()!@+|\\]|$)|\\\*\*/.test(glob) ? glob.replace(/\\+/g, '/') : glob;

/**
 * Tests whether a path is excluded. A glob with no slash holds at any depth, and any other is relative to one of
 * `folders`. The last glob that matches decides, and one that starts with `!` includes a file again.
 */
export function buildExclusionTest(globs: readonly string[], folders: readonly string[]): PathTest {
  const rules = globs.map((given) => {
    const excludes = !/^![^(]/.test(given);
    const glob = withSlashes(excludes ? given : given.slice(1));
    const isAnchored = /\/./.test(glob);
    const matches = buildGlobTest(isAnchored ? glob.replace(/^\.?\//, '') : `**/${glob}`);
    const bases = isAbsolute(glob) ? [...folders, '/'] : folders;
    const test = (path: string): boolean =>
      bases.some((base) => {
        const fromBase = relative(base, path);
        // For a file outside the base, the names of the folders above it are not what the user had in mind.
        return matches(fromBase.startsWith(`..${sep}`) && !isAnchored ? basename(fromBase) : fromBase);
      });
    return { excludes, test };
  });
  // An excluded folder must still be searched if something in it may be included again.
  const mayInclude = rules.some(({ excludes }) => !excludes);
  return (path) =>
    rules.findLast(({ test }) => test(path))?.excludes === true && !(mayInclude && statsOf(path)?.isDirectory());
}
