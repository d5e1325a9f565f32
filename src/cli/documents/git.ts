// Asks git which files a repository has, and what its attributes say of them.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { UsageError } from '../errors.js';
import { statsOf } from '../file-identity.js';
import { foldersUpFrom } from '../folders.js';
import type { Streams } from '../terminal.js';
import type { FileEntry } from './file-entry.js';

type Attributes = Pick<FileEntry, 'isVendored' | 'isGenerated'>;

export const SUBMODULE_MODE = '160000';
/** Git sets these for a hook. They describe the hook's repository, and would mislead git in any other. */
const REPOSITORY_VARIABLES = /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|PREFIX)$/;

/** In a submodule or a linked worktree, `.git` is a file. */
export const isRepository = (folder: string): boolean =>
  existsSync(join(folder, '.git', 'objects')) || statsOf(join(folder, '.git'))?.isFile() === true;

export const repositoryOf = (folder: string): string | undefined => [...foldersUpFrom(folder)].find(isRepository);

export class GitMissingError extends UsageError {}

/** Runs git in one folder. Names of files are relative to that folder, and have forward slashes. */
export class Git {
  /** What git has said on standard error without failing, such as that it could not open a folder. */
  readonly warnings: string[] = [];

  constructor(
    readonly folder: string,
    readonly env: Streams['env'],
  ) {}

  /**
   * Returns a `Git` for the repository rooted at `folder`, ignoring environment variables that point to another
   * repository.
   */
  static at(folder: string, env: Streams['env']): Git {
    return new Git(
      folder,
      Object.fromEntries(Object.entries(env).filter(([name]) => !REPOSITORY_VARIABLES.test(name))),
    );
  }

  /** Throws with git's own message unless it ends with 0. */
  run(args: readonly string[], input?: string): Buffer {
    const { status, stdout, message } = this.#spawn(args, input);
    if (status !== 0) throw new UsageError(`git failed in ${this.folder}: ${message.replace(/\s+/g, ' ')}`);
    if (message !== '') this.warnings.push(...message.split('\n'));
    return stdout;
  }

  /** Runs a command whose output is NUL-terminated fields, and returns the fields. */
  fields(args: readonly string[], input?: string): string[] {
    return this.run(args, input).toString().split('\0').slice(0, -1);
  }

  isIgnored(name: string): boolean {
    return this.#spawn(['check-ignore', '--quiet', '--no-index', '--', `./${name}`]).status === 0;
  }

  /** The `linguist-generated` and `linguist-vendored` attributes, in the order of `names`. */
  attributesOf(names: readonly string[], ...flags: string[]): Attributes[] {
    if (names.length === 0) return [];
    const args = ['check-attr', '-z', '--stdin', ...flags, 'linguist-generated', 'linguist-vendored'];
    // Each answer has three fields: the file, the attribute and its value.
    const values = this.fields(args, `${names.join('\0')}\0`)
      .filter((_, index) => index % 3 === 2)
      .map((value) => (value === 'unspecified' ? undefined : value !== 'unset' && value !== 'false'));
    return names.map((_, index) => ({ isGenerated: values[2 * index], isVendored: values[2 * index + 1] }));
  }

  #spawn(args: readonly string[], input?: string): { status: number | null; stdout: Buffer; message: string } {
    const options = { cwd: this.folder, env: { PATH: process.env.PATH, ...this.env }, input, maxBuffer: Infinity };
    // A repository's own configuration could name a program to run as its file-system monitor.
    const { status, stdout, stderr, error } = spawnSync('git', ['-c', 'core.fsmonitor=false', ...args], options);
    if ((error as NodeJS.ErrnoException | undefined)?.code === 'ENOENT')
      throw new GitMissingError('git is not installed');
    return { status, stdout, message: (stderr?.toString() || error?.message || '').trim() };
  }
}

/** Git reads `.gitattributes` only for a repository, so a folder that is in none gets an empty one for the question. */
export function attributesOutsideRepository(
  folder: string,
  names: readonly string[],
  env: Streams['env'],
): Attributes[] {
  const scratch = mkdtempSync(join(tmpdir(), 'lexomaton-'));
  try {
    const git = Git.at(scratch, env);
    git.run(['init', '--quiet', '--bare', '--template=']);
    return new Git(folder, { ...git.env, GIT_DIR: scratch, GIT_WORK_TREE: folder }).attributesOf(names);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
