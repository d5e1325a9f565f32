import { type Dirent, existsSync, readdirSync } from 'node:fs';
import { basename, join, relative, resolve } from 'node:path';
import picomatch from 'picomatch';
import { statsOf } from '../identity.js';
import type { Streams } from '../terminal.js';
import { GitIgnores, slashed } from './git-ignores.js';

/** Nobody writes these by hand. */
const GENERATED = {
  anything: /^(\.git|\.hg|\.svn|node_modules|\.ipynb_checkpoints)$/,
  files: /^(package-lock\.json|pnpm-lock\.yaml|go\.sum)$|\.(lock|map|min\.(js|css)|gz)$/,
};
const WILD = /[*?[{]|[@+!]\(|\([^)]*\|/;

/** A file to check, or a folder that could not be listed. */
export interface Found {
  readonly path: string;
  /** The one that was searched, unless the file was named. */
  readonly folder?: string;
  readonly error?: unknown;
}

/** Links to folders are not followed, so there is no cycle. */
function* walk(folder: string, ignores: () => GitIgnores, mayEnter: (folder: string) => boolean): Generator<Found> {
  let entries: Dirent[];
  let ignored: GitIgnores;
  try {
    entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    ignored = ignores();
  } catch (error) {
    yield { path: folder, error };
    return;
  }
  for (const entry of entries) {
    const path = join(folder, entry.name);
    if (GENERATED.anything.test(entry.name)) continue;
    if (ignored.has(resolve(path), entry.isDirectory())) {
      for (const tracked of ignored.trackedAt(resolve(path)))
        if (!GENERATED.files.test(basename(tracked)) && statsOf(tracked)?.isFile())
          yield { path: join(path, relative(path, tracked)) };
    } else if (entry.isDirectory()) {
      if (mayEnter(path)) yield* walk(path, () => ignored.inside(resolve(path)), mayEnter);
    } else if (GENERATED.files.test(entry.name)) continue;
    else if (entry.isFile() || (entry.isSymbolicLink() && statsOf(path)?.isFile())) yield { path };
  }
}

/** Whether a relative path matches, or a folder that it is in. As in a shell, plain parentheses are themselves. */
export function globTest(glob: string): (path: string) => boolean {
  const escaped = glob.replace(/\/+$/, '').replace(/(?<![\\@+!*?])\(([^()|]*)\)/g, '\\($1\\)');
  const matches = picomatch(escaped || '**', { dot: true, posix: true, nonegate: true });
  return (path) =>
    path !== '' &&
    slashed(path)
      .split('/')
      .some((_, last, names) => matches(names.slice(0, last + 1).join('/')));
}

/** The files under a folder, or that match a glob, less those that git ignores. Nothing if the operand is neither. */
export function filesFor(
  operand: string,
  env: Streams['env'],
  isExcluded: (path: string) => boolean,
): Found[] | undefined {
  const under = (folder: string, mayEnter: (inner: string) => boolean): Found[] => {
    const ignores = (): GitIgnores => GitIgnores.of(resolve(folder), env);
    return Array.from(
      walk(folder, ignores, (inner) => !isExcluded(inner) && mayEnter(inner)),
      (found) => ({ ...found, folder }),
    );
  };
  if (statsOf(operand)?.isDirectory()) return under(operand, () => true);
  const names = slashed(operand).split('/');
  const wild = names.findIndex((name) => WILD.test(name.replace(/\\./g, '')));
  const base = names
    .slice(0, wild < 0 ? undefined : wild)
    .join('/')
    .replace(/\\(.)/g, '$1');
  if (wild < 0)
    return base === operand || !existsSync(base) ? undefined : (filesFor(base, env, isExcluded) ?? [{ path: base }]);
  const [folder, glob] = [wild === 0 ? '.' : base || '/', names.slice(wild).join('/')];
  const matches = globTest(glob);
  const depth = glob.includes('**') ? Infinity : names.length - wild;
  const mayEnter = (inner: string): boolean =>
    slashed(relative(folder, inner)).split('/').length < depth || matches(relative(folder, inner));
  const found = existsSync(folder) ? under(folder, mayEnter) : [];
  return found.filter(({ path, error }) => error !== undefined || matches(relative(folder, path)));
}
