import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { foldersUpFrom } from '../folders.js';
import { statsOf } from '../identity.js';
import type { Streams } from '../terminal.js';

interface IgnoreFile {
  readonly folder: string;
  readonly patterns: Ignore;
}

export const slashed = (path: string): string => path.split(sep).join('/');

const isRepository = (folder: string): boolean => existsSync(join(folder, '.git'));

/** Nothing if git is missing or fails. A repository's own settings are not let start a program. */
function askGit(repository: string, env: Streams['env'], ...args: string[]): string {
  const options = {
    cwd: repository,
    env: { PATH: process.env.PATH, ...env },
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  } as const;
  return spawnSync('git', ['-c', 'core.fsmonitor=false', ...args], options).stdout ?? '';
}

/** The user's own, and that of the repository, which a worktree shares with the main one. */
function ignoreFilesOf(repository: string, env: Streams['env']): string[] {
  const users = askGit(repository, env, 'config', '--path', '--get', 'core.excludesFile').trim();
  const isLinked = statsOf(join(repository, '.git'))?.isFile();
  const own = isLinked ? askGit(repository, env, 'rev-parse', '--git-path', 'info/exclude').trim() : '';
  return [
    users || join(env.XDG_CONFIG_HOME || join(env.HOME ?? repository, '.config'), 'git', 'ignore'),
    own || join('.git', 'info', 'exclude'),
  ].map((path) => resolve(repository, path));
}

/** The files that git tracks though a rule matches them. It is asked once, and only if something is ignored. */
function trackedIn(repository: string, env: Streams['env']): () => string[] {
  let paths: string[] | undefined;
  return () => {
    paths ??= askGit(repository, env, 'ls-files', '-z', '--cached', '--ignored', '--exclude-standard')
      .split('\0')
      .filter(Boolean)
      .map((name) => join(repository, name));
    return paths;
  };
}

/** What git ignores in one folder. Paths are absolute. */
export class GitIgnores {
  /** The nearest is last. */
  readonly #files: readonly IgnoreFile[];
  readonly #env: Streams['env'];
  readonly #tracked: () => string[];

  private constructor(files: readonly IgnoreFile[], env: Streams['env'], tracked: () => string[]) {
    this.#tracked = tracked;
    this.#files = files;
    this.#env = env;
  }

  /** With the rules above it, up to the top of the repository. Outside a repository, up to where we are. */
  static of(folder: string, env: Streams['env']): GitIgnores {
    const folders = [...foldersUpFrom(folder)].reverse();
    const repository = folders.findLastIndex(isRepository);
    const top = repository >= 0 ? repository : folders.indexOf(process.cwd());
    return folders.slice(top).reduce((outer, inner) => outer.inside(inner), new GitIgnores([], env, () => []));
  }

  /** A folder that is entered counts as not ignored, whether a nearer rule or the user has asked for it. */
  inside(folder: string): GitIgnores {
    const isTop = isRepository(folder);
    // The rules of a repository do not reach into another that lies in it.
    const outer = (isTop ? [] : this.#files).map((file) => {
      const path = `${slashed(relative(file.folder, folder))}/`;
      if (!file.patterns.ignores(path)) return file;
      const patterns = ignore({ ignorecase: false }).add(file.patterns);
      return { ...file, patterns: patterns.add(`!/${path.replace(/[\\*?[\]]/g, '\\$&')}`) };
    });
    const own = [...(isTop ? ignoreFilesOf(folder, this.#env) : []), join(folder, '.gitignore')]
      .filter((path) => statsOf(path)?.isFile())
      .map((path) => ({ folder, patterns: ignore({ ignorecase: false }).add(readFileSync(path, 'utf8')) }));
    return new GitIgnores([...outer, ...own], this.#env, isTop ? trackedIn(folder, this.#env) : this.#tracked);
  }

  /** What git tracks at or under a path that the rules ignore. */
  trackedAt(path: string): string[] {
    return this.#tracked().filter((own) => own === path || own.startsWith(path + sep));
  }

  /** The nearest rule that speaks of a path decides. */
  has(path: string, isFolder: boolean): boolean {
    for (const { folder, patterns } of this.#files.toReversed()) {
      const { ignored, unignored } = patterns.test(slashed(relative(folder, path)) + (isFolder ? '/' : ''));
      if (ignored || unignored) return ignored;
    }
    return false;
  }
}
