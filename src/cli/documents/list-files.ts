// Lists the files under a folder, less those that git ignores. In a repository git itself is asked, and elsewhere
// globby.
import * as fs from 'node:fs';
import { basename, join, relative } from 'node:path';
import { foldersUpFrom } from '../folders.js';
import type { Terminal } from '../terminal.js';
import type { FileEntry } from './file-entry.js';
import {
  attributesOutsideRepository,
  Git,
  GitMissingError,
  isRepository,
  repositoryOf,
  SUBMODULE_MODE,
} from './git.js';
import { isWithin, type PathTest, slashed } from './globs.js';
import { isUnreadFile, isUnreadFolder } from './unread-files.js';

const ATTRIBUTES_FILE = '.gitattributes';

export interface ListingOptions {
  readonly terminal: Terminal;
  /** Whether a folder may hold a file that is wanted. It only saves time: the caller still filters the files. */
  readonly mayEnter: PathTest;
  readonly trackedOnly: boolean;
}

/**
 * The files in the order of their paths, which start with `folder` as it was given. Links to folders are not followed.
 */
export async function listFiles(folder: string, options: ListingOptions): Promise<FileEntry[]> {
  const sortKey = ({ path }: FileEntry): string => slashed(path).replaceAll('/', '\0');
  return (await entriesUnder(folder, options))
    .map((entry) => ({ key: sortKey(entry), entry: { ...entry, folder } }))
    .sort((a, b) => (a.key < b.key ? -1 : 1))
    .map(({ entry }) => entry);
}

async function entriesUnder(folder: string, options: ListingOptions): Promise<FileEntry[]> {
  try {
    const real = fs.realpathSync(folder);
    const top = repositoryOf(real);
    return await (top === undefined ? listWithGlobby(folder, real, options) : listWithGit(folder, real, top, options));
  } catch (error) {
    if (!(error instanceof GitMissingError)) return [{ path: folder, error }];
    options.terminal.noteOnce('git is not installed, so only .gitignore files decide which files are skipped.');
    return listWithGlobby(folder, fs.realpathSync(folder), options);
  }
}

/** Nothing for what is gone or is no file, such as a pipe, a dangling link or a link to a folder. */
function entriesAt(path: string, marks: Partial<FileEntry> = {}): FileEntry[] {
  try {
    const isLink = fs.lstatSync(path).isSymbolicLink();
    return fs.statSync(path).isFile() ? [{ path, isLink, ...marks }] : [];
  } catch (error) {
    // A name that is not UTF-8 has been decoded with replacement characters, and its file only seems to be gone.
    const isGone =
      /^(ENOENT|ENOTDIR|ELOOP)$/.test((error as NodeJS.ErrnoException).code ?? '') && !path.includes('\ufffd');
    return isGone ? [] : [{ path, error }];
  }
}

async function listWithGit(folder: string, real: string, top: string, options: ListingOptions): Promise<FileEntry[]> {
  const git = Git.at(top, options.terminal.streams.env);
  const prefix = real === top ? '' : `${slashed(relative(top, real))}/`;
  // The user has asked for this folder, so it is searched even though git ignores it.
  if (prefix !== '' && !options.trackedOnly && git.isIgnored(prefix)) return listWithGlobby(folder, real, options);
  const others = options.trackedOnly ? [] : ['--others', '--exclude-standard'];
  const lines = git.fields(['ls-files', '-z', '-t', '--stage', ...others, '--', `:(literal)${prefix || '.'}`]);
  // An untracked file is listed as `? NAME`, and a tracked one as `TAG MODE HASH STAGE<tab>NAME`.
  const modes = new Map(
    lines.map((line) =>
      line[0] === '?' ? [line.slice(2), ''] : [line.slice(line.indexOf('\t') + 1), line.slice(2, 8)],
    ),
  );
  const names = [...modes.keys()].filter((name) => !isUnreadFile(name.slice(prefix.length)));
  const attributes = git.attributesOf(names);
  for (const warning of git.warnings) options.terminal.noteOnce(`git: ${warning}`);
  const listings: FileEntry[][] = [];
  for (const [index, name] of names.entries()) {
    const path = join(folder, name.slice(prefix.length).replace(/\/$/, ''));
    const isSubmodule = modes.get(name) === SUBMODULE_MODE;
    // Git lists a repository inside this one as a single entry.
    if (!isSubmodule && !name.endsWith('/')) listings.push(entriesAt(path, attributes[index]));
    else if (isRepository(path) && options.mayEnter(path)) {
      const inner = await entriesUnder(path, options);
      listings.push(isSubmodule ? inner.map((entry) => ({ ...entry, isVendored: true })) : inner);
    }
  }
  return listings.flat();
}

type WalkedPath = { readonly absolute: string; readonly error?: unknown; readonly isRepository?: boolean };

/** Outside a repository, the `.gitignore` and `.gitattributes` files count from the current folder down. */
async function listWithGlobby(folder: string, real: string, options: ListingOptions): Promise<FileEntry[]> {
  const pathOf = (absolute: string): string => join(folder, relative(real, absolute));
  const mayEnter = (absolute: string): boolean =>
    !isUnreadFolder(basename(absolute)) && options.mayEnter(pathOf(absolute));
  const here = process.cwd();
  let top = isWithin(here, real) && repositoryOf(real) === undefined ? here : real;
  let isIgnored = await buildIgnoreTest(top, real, mayEnter);
  // The user has asked for this folder, so the rules that ignore it do not count.
  if (top !== real && isIgnored(`${real}/`)) {
    top = real;
    isIgnored = await buildIgnoreTest(top, real, mayEnter);
  }

  // Globby's own search is not used, since it silently skips a name that has a line break in it.
  function* walk(parent: string): Generator<WalkedPath> {
    try {
      for (const child of fs.readdirSync(parent, { withFileTypes: true })) {
        const absolute = join(parent, child.name);
        if (!child.isDirectory()) {
          if (!isIgnored(absolute) && !isUnreadFile(slashed(relative(real, absolute)))) yield { absolute };
        } else if (mayEnter(absolute) && !isIgnored(`${absolute}/`))
          yield* isRepository(absolute) ? [{ absolute, isRepository: true }] : walk(absolute);
      }
    } catch (error) {
      yield { absolute: parent, error };
    }
  }
  const found = [...walk(real)];
  const attributes = attributesIfAny(top, real, found, options);
  const listings: FileEntry[][] = [];
  for (const [index, { absolute, error, isRepository }] of found.entries()) {
    const path = pathOf(absolute);
    if (error !== undefined) listings.push([{ path, error }]);
    else listings.push(isRepository ? await entriesUnder(path, options) : entriesAt(path, attributes[index]));
  }
  return listings.flat();
}

/**
 * Builds a test for the `.gitignore` files from `top` down to `folder`, and under it. A folder's path ends in a slash.
 */
async function buildIgnoreTest(top: string, folder: string, mayEnter: PathTest): Promise<PathTest> {
  const { isIgnoredByIgnoreFilesSync } = await import('globby');
  const isWanted = (path: string): boolean =>
    isWithin(path, folder) || (isWithin(folder, path) && mayEnter(path) && !isRepository(path));
  const readdirSync = (path: string, how: { withFileTypes: true }): fs.Dirent[] =>
    isWanted(path) ? fs.readdirSync(path, how) : [];
  return isIgnoredByIgnoreFilesSync('**/.gitignore', {
    cwd: top,
    fs: { ...fs, readdirSync: readdirSync as typeof fs.readdirSync },
    followSymbolicLinks: false,
    // The caller's walk reports a folder that cannot be read.
    suppressErrors: true,
  });
}

/** Git is started only if some `.gitattributes` file marks files as generated or vendored. */
function attributesIfAny(
  top: string,
  folder: string,
  found: readonly WalkedPath[],
  { terminal }: ListingOptions,
): Partial<FileEntry>[] {
  const paths = found.map(({ absolute }) => absolute);
  const above = [...foldersUpFrom(folder)].filter((path) => isWithin(top, path));
  const marksFiles = (path: string): boolean =>
    basename(path) === ATTRIBUTES_FILE && fs.existsSync(path) && fs.readFileSync(path, 'utf8').includes('linguist-');
  try {
    if (![...above.map((path) => join(path, ATTRIBUTES_FILE)), ...paths].some(marksFiles)) return [];
    const names = paths.map((path) => slashed(relative(top, path)) || '.');
    return attributesOutsideRepository(top, names, terminal.streams.env);
  } catch (error) {
    terminal.noteOnce(`.gitattributes is not followed, since ${(error as Error).message}.`);
    return [];
  }
}
