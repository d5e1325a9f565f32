import { basename, isAbsolute, relative, sep } from 'node:path';
import { statsOf } from '../identity.js';
import { globTest } from './find-files.js';

/** A backslash before a wildcard's own character escapes it, unless the glob is written as on Windows. */
const withSlashes = (glob: string): string =>
  /\\([^*?[\]{}()!@+|\\]|$)|\\\*\*/.test(glob) ? glob.replace(/\\+/g, '/') : glob;

/**
 * Whether a path is left out. A glob with no slash holds at any depth, and any other counts from one of the `folders`.
 * The last that matches decides, and one that starts with `!` takes a file in again.
 */
export function exclusionOf(globs: readonly string[], folders: readonly string[]): (path: string) => boolean {
  const rules = globs.map((given) => {
    const excludes = !/^![^(]/.test(given);
    const glob = withSlashes(excludes ? given : given.slice(1));
    const isAnchored = /\/./.test(glob);
    const matches = globTest(isAnchored ? glob.replace(/^\.?\//, '') : `**/${glob}`);
    const bases = isAbsolute(glob) ? [...folders, '/'] : folders;
    const test = (path: string): boolean =>
      bases.some((base) => {
        const way = relative(base, path);
        // Outside the folder, the names above a file are not the user's concern.
        return matches(way.startsWith(`..${sep}`) && !isAnchored ? basename(way) : way);
      });
    return { excludes, test };
  });
  const mayTakeIn = rules.some(({ excludes }) => !excludes);
  return (path) =>
    rules.findLast(({ test }) => test(path))?.excludes === true && !(mayTakeIn && statsOf(path)?.isDirectory());
}
