import { existsSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { getOrCreate } from '../../base/maps.js';
import { Usage } from '../../spell/documents/usage.js';
import type { Call } from '../command.js';
import { foldersUpFrom } from '../folders.js';
import { statsOf } from '../identity.js';
import { STANDARD_INPUT } from '../input.js';
import { type ProjectSettings, SETTINGS_FILE } from '../project-settings.js';
import { filesNamed } from './each-document.js';
import type { Found } from './find-files.js';
import { readDocument } from './read-document.js';

/** The top of a project has one of the first. Where no folder above has, it has one of the second. */
const MARKS = [
  [SETTINGS_FILE, '.git', '.hg'],
  ['package.json', 'pyproject.toml', 'setup.py', 'Cargo.toml', 'go.mod', 'pom.xml'],
];

/** Learns how the project of each document uses words, so that a verdict does not depend on which files were named. */
export class Projects {
  readonly #tops = new Map<string, string | undefined>();
  readonly #usages = new Map<string | undefined, Promise<Usage>>();

  /** Those of the `named` files that are in no project make one together. */
  constructor(
    readonly named: readonly Found[],
    readonly call: Call,
    readonly settings: ProjectSettings,
  ) {}

  usageFor(found: Found): Promise<Usage> {
    return getOrCreate(this.#usages, this.topOf(found), (top) => this.#learn(top));
  }

  topOf({ path }: Found): string | undefined {
    return getOrCreate(this.#tops, path === STANDARD_INPUT ? resolve() : resolve(path, '..'), (start) => {
      // A repository of settings in the home folder makes no project of all that is under it.
      const folders = [...foldersUpFrom(start)].filter((folder) => folder !== this.call.terminal.streams.env.HOME);
      const topsBy = (names: string[]): string[] =>
        folders.filter((folder) => names.some((name) => existsSync(join(folder, name))));
      return MARKS.flatMap(topsBy)[0];
    });
  }

  async #learn(top: string | undefined): Promise<Usage> {
    const { call } = this;
    const files =
      top === undefined
        ? this.named.filter((found) => this.topOf(found) === undefined)
        : await filesNamed([relative('.', top) || '.'], [], call, this.settings);
    const usage = new Usage();
    // A pipe can be read only once.
    const paths = new Set(
      files.filter(({ path }) => path !== STANDARD_INPUT && statsOf(path)?.isFile()).map(({ path }) => resolve(path)),
    );
    for (const [place, path] of [...paths].entries()) {
      call.terminal.progressNowAndThen(() => `Learning the project's words: ${place} of ${paths.size} files`);
      try {
        for await (const { text } of readDocument({ path }, call)) usage.learn(text);
      } catch {
        // If the file is to be checked too, that reports it.
      }
    }
    return usage;
  }
}
