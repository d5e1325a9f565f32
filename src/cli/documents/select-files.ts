// Turns the operands of `check` and `correct` into the files to read, less those that flags or settings exclude.
import { existsSync } from 'node:fs';
import { basename, dirname, relative, resolve } from 'node:path';
import { getOrCreate } from '../../base/maps.js';
import type { ParsedArguments } from '../command.js';
import { UsageError } from '../errors.js';
import { statsOf } from '../file-identity.js';
import { foldersUpFrom } from '../folders.js';
import { STANDARD_INPUT } from '../input.js';
import { type ProjectSettings, SETTINGS_FILE, type SettingsFinder } from '../project-settings.js';
import type { FileEntry } from './file-entry.js';
import { buildExclusionTest, buildGlobTest, isWithin, type PathTest, slashed, splitGlob } from './globs.js';
import { listFiles } from './list-files.js';
import { stagedFiles } from './staged-files.js';

const isNegation = (operand: string): boolean => /^![^(]/.test(operand) && !existsSync(operand);
const isFolder = (path: string): boolean => statsOf(path)?.isDirectory() === true;

/** Tests whether an operand covers a path, without searching for files. */
function buildOperandTest(operand: string): PathTest {
  const { base, glob } = existsSync(operand) ? { base: operand, glob: '' } : splitGlob(operand);
  const matches = buildGlobTest(glob);
  return (path) => isWithin(resolve(base), resolve(path)) && (glob === '' || matches(relative(base, path)));
}

export class FileSelector {
  readonly #args: ParsedArguments;
  readonly #settings: SettingsFinder;
  readonly #exclusions = new Map<ProjectSettings, PathTest>();

  constructor(args: ParsedArguments, settings: SettingsFinder) {
    this.#args = args;
    this.#settings = settings;
  }

  /** The files that the command line asks for. One may come more than once. */
  async selected(): Promise<FileEntry[]> {
    const args = this.#args;
    const operands = args.operands.filter((operand) => !isNegation(operand));
    const globs = [...args.texts('exclude'), ...args.operands.filter(isNegation).map((operand) => operand.slice(1))];
    if (args.has('staged')) return this.#staged(operands, globs);
    if (args.operands.length === 0) return [{ path: STANDARD_INPUT }];
    const entries: FileEntry[][] = [];
    for (const operand of operands.length > 0 ? operands : ['.']) {
      const isExcluded = buildExclusionTest(globs, isFolder(operand) ? ['.', operand] : ['.']);
      entries.push(this.#withoutExcluded(await this.#expand(operand, isExcluded), isExcluded));
    }
    return entries.flat();
  }

  /** All the files of a project, whatever the operands are. With `--staged`, an untracked file is none of them. */
  async projectFiles(top: string): Promise<FileEntry[]> {
    const entries = await this.#search(relative('.', top) || '.', () => true);
    return this.#withoutExcluded(entries, () => false);
  }

  #staged(operands: readonly string[], globs: readonly string[]): FileEntry[] {
    if (operands.includes(STANDARD_INPUT)) throw new UsageError('--staged cannot check standard input.');
    const tests = operands.map(buildOperandTest);
    const entries = stagedFiles(this.#args.terminal.streams.env).filter(
      ({ path }) => tests.length === 0 || tests.some((covers) => covers(path)),
    );
    const missing = operands.find(
      (operand, index) =>
        splitGlob(operand).glob === '' && !existsSync(operand) && !entries.some(({ path }) => tests[index](path)),
    );
    if (missing !== undefined) throw new UsageError(`${missing}: no such file or directory`);
    return this.#withoutExcluded(entries, buildExclusionTest(globs, ['.', ...operands.filter(isFolder)]));
  }

  async #expand(operand: string, isExcluded: PathTest): Promise<FileEntry[]> {
    if (operand === STANDARD_INPUT) return [{ path: operand }];
    const { base, glob } = existsSync(operand) ? { base: operand, glob: '' } : splitGlob(operand);
    if (glob === '')
      return isFolder(base)
        ? this.#search(base, (inner) => !isExcluded(inner))
        : [{ path: existsSync(base) ? base : operand }];
    const matches = buildGlobTest(glob);
    const depth = glob.includes('**') ? Infinity : glob.split('/').length;
    const mayEnter = (inner: string): boolean =>
      !isExcluded(inner) &&
      (slashed(relative(base, inner)).split('/').length < depth || matches(relative(base, inner)));
    const entries = (isFolder(base) ? await this.#search(base, mayEnter) : []).filter(
      ({ path, error }) => error !== undefined || matches(relative(base, path)),
    );
    return entries.length > 0 ? entries : [{ path: operand, error: new UsageError(`${operand}: no file matches`) }];
  }

  #search(folder: string, mayEnter: PathTest): Promise<FileEntry[]> {
    const isWanted = (inner: string): boolean =>
      mayEnter(inner) && this.#withoutExcluded([{ path: inner, folder }], () => false).length > 0;
    return listFiles(folder, {
      terminal: this.#args.terminal,
      mayEnter: isWanted,
      trackedOnly: this.#args.has('staged'),
    });
  }

  /** A file whose settings cannot be read is kept, with that error. */
  #withoutExcluded(entries: readonly FileEntry[], isExcluded: PathTest): FileEntry[] {
    return entries.flatMap((entry) => {
      if (entry.path === STANDARD_INPUT) return entry;
      try {
        return basename(entry.path) === SETTINGS_FILE || isExcluded(entry.path) || this.#isExcludedBySettings(entry)
          ? []
          : entry;
      } catch (error) {
        return { ...entry, error };
      }
    });
  }

  /**
   * The exclusions of the current folder's settings hold, and so do those of all settings on the way from the searched
   * folder down to the file. The outer ones go first, so that the settings in an excluded folder are never read.
   */
  #isExcludedBySettings({ path, folder }: FileEntry): boolean {
    const parent = dirname(resolve(path));
    const start = folder === undefined || resolve(folder) === resolve(path) ? parent : resolve(folder);
    const folders = [...foldersUpFrom(parent)].filter((above) => isWithin(start, above)).reverse();
    const tested = new Set<ProjectSettings>();
    return [process.cwd(), ...folders].some((above) => {
      const settings = this.#settings.forFolder(above);
      if (tested.has(settings) || settings.exclude.length === 0) return false;
      tested.add(settings);
      return getOrCreate(this.#exclusions, settings, () => buildExclusionTest(settings.exclude, [settings.folder]))(
        path,
      );
    });
  }
}
