import { basename, isAbsolute, relative, sep } from 'node:path';
import { globTest } from './find-files.js';

/** Whether a path is left out. A glob with no slash holds at any depth, and any other counts from one of the `folders`. */
export function exclusionOf(globs: readonly string[], folders: readonly string[]): (path: string) => boolean {
  const tests = globs.map((glob) => {
    const isAnchored = /\/./.test(glob);
    const matches = globTest(isAnchored ? glob.replace(/^\.?\//, '') : `**/${glob}`);
    const bases = isAbsolute(glob) ? [...folders, '/'] : folders;
    return (path: string): boolean =>
      bases.some((base) => {
        const way = relative(base, path);
        // Outside the folder, the names above a file are not the user's concern.
        return matches(way.startsWith(`..${sep}`) && !isAnchored ? basename(way) : way);
      });
  });
  return (path) => tests.some((test) => test(path));
}
