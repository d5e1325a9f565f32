import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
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

function usersIgnoreFile(repository: string, env: Streams['env']): string {
  const options = { cwd: repository, env: { PATH: process.env.PATH, ...env }, encoding: 'utf8' } as const;
  const named = spawnSync('git', ['config', '--path', '--get', 'core.excludesFile'], options).stdout?.trim();
  if (named) return named.startsWith('/') || /^\w:/.test(named) ? named : join(repository, named);
  return join(env.XDG_CONFIG_HOME || join(env.HOME ?? repository, '.config'), 'git', 'ignore');
}

/** What git ignores in one folder. Paths are absolute. */
export class GitIgnores {
  /** The nearest is last. */
  readonly #files: readonly IgnoreFile[];
  readonly #env: Streams['env'];

  private constructor(files: readonly IgnoreFile[], env: Streams['env']) {
    this.#files = files;
    this.#env = env;
  }

  /** With the rules above it, up to the top of the repository. Outside a repository, up to where we are. */
  static of(folder: string, env: Streams['env']): GitIgnores {
    const folders = [...foldersUpFrom(folder)].reverse();
    const repository = folders.findLastIndex(isRepository);
    const top = repository >= 0 ? repository : folders.indexOf(process.cwd());
    return folders.slice(top).reduce((outer, inner) => outer.inside(inner), new GitIgnores([], env));
  }

  /** A folder that is entered counts as not ignored, whether a nearer rule or the user has asked for it. */
  inside(folder: string): GitIgnores {
    const outer = this.#files.map((file) => {
      const path = `${slashed(relative(file.folder, folder))}/`;
      if (!file.patterns.ignores(path)) return file;
      const patterns = ignore({ ignorecase: false }).add(file.patterns);
      return { ...file, patterns: patterns.add(`!/${path.replace(/[\\*?[\]]/g, '\\$&')}`) };
    });
    const ofRepository = isRepository(folder)
      ? [usersIgnoreFile(folder, this.#env), join(folder, '.git', 'info', 'exclude')]
      : [];
    const own = [...ofRepository, join(folder, '.gitignore')]
      .filter((path) => statsOf(path)?.isFile())
      .map((path) => ({ folder, patterns: ignore({ ignorecase: false }).add(readFileSync(path, 'utf8')) }));
    return new GitIgnores([...outer, ...own], this.#env);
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
