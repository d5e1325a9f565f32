import { type Dirent, existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import picomatch from 'picomatch';
import { statsOf } from '../identity.js';

/** Nobody writes these by hand. */
const GENERATED =
  /^(\.git|\.hg|\.svn|node_modules|package-lock\.json|pnpm-lock\.yaml|go\.sum)$|\.(lock|map|min\.(js|css)|gz)$/;

interface Rules {
  readonly folder: string;
  readonly patterns: Ignore;
}

/** A file to check, or a folder that could not be listed. */
export type Found = { readonly path: string; readonly isInFolder?: boolean; readonly error?: unknown };

const slashed = (path: string): string => path.split(sep).join('/');

function rulesIn(folder: string): Rules[] {
  const files = [join(folder, '.git', 'info', 'exclude'), join(folder, '.gitignore')].filter((file) =>
    statsOf(file)?.isFile(),
  );
  return files.map((file) => ({ folder, patterns: ignore({ ignorecase: false }).add(readFileSync(file, 'utf8')) }));
}

/** The rules of the folders above, up to the top of the repository. Outside a repository, up to where we are. */
function rulesAbove(folder: string): Rules[] {
  const folders = [folder];
  while (!existsSync(join(folders[0], '.git')) && dirname(folders[0]) !== folders[0])
    folders.unshift(dirname(folders[0]));
  const top = existsSync(join(folders[0], '.git')) ? 0 : folders.indexOf(process.cwd());
  return top < 0 ? [] : folders.slice(top, -1).flatMap(rulesIn);
}

/** The nearest rule that speaks of a path decides. */
function isIgnored(path: string, isFolder: boolean, rules: readonly Rules[]): boolean {
  for (let index = rules.length - 1; index >= 0; index--) {
    const { ignored, unignored } = rules[index].patterns.test(
      slashed(relative(rules[index].folder, path)) + (isFolder ? '/' : ''),
    );
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** Links to folders are not followed, so there is no cycle. */
function* walk(folder: string, outer: readonly Rules[], depth: number): Generator<Found> {
  let entries: Dirent[];
  let rules: Rules[];
  try {
    entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    rules = [...outer, ...rulesIn(resolve(folder))];
  } catch (error) {
    yield { path: folder, error };
    return;
  }
  for (const entry of entries) {
    const path = join(folder, entry.name);
    if (GENERATED.test(entry.name) || isIgnored(resolve(path), entry.isDirectory(), rules)) continue;
    if (entry.isDirectory() && depth > 1) yield* walk(path, rules, depth - 1);
    else if (entry.isFile() || (entry.isSymbolicLink() && statsOf(path)?.isFile() !== false))
      yield { path, isInFolder: true };
  }
}

/** The files under a folder, or that match a glob, less those that git ignores. Nothing if the operand is neither. */
export function filesFor(operand: string): Found[] | undefined {
  const under = (folder: string, depth = Infinity): Found[] => {
    // A folder that is asked for by name is checked, even if it is ignored as a whole.
    const rules = rulesAbove(resolve(folder)).filter((own) => !isIgnored(resolve(folder), true, [own]));
    return [...walk(folder, rules, depth)];
  };
  if (statsOf(operand)?.isDirectory()) return under(operand);
  const { isGlob, base, glob } = picomatch.scan(slashed(operand));
  if (!isGlob) return undefined;
  const folder = base || '.';
  const matches = picomatch(glob, { dot: true });
  const found = existsSync(folder) ? under(folder, glob.includes('**') ? Infinity : glob.split('/').length) : [];
  return found.filter(({ path, error }) => error !== undefined || matches(slashed(relative(folder, path))));
}
