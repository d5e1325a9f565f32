// Gives each file the checker of its own project, so that a verdict does not depend on where the command was run.
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { getOrCreate } from '../../base/maps.js';
import { DocumentChecker } from '../../spell/documents/document-checker.js';
import type { TermLists } from '../../spell/documents/jargon.js';
import type { ParsedArguments } from '../command.js';
import { foldersUpFrom } from '../folders.js';
import { STANDARD_INPUT } from '../input.js';
import { type ProjectSettings, SETTINGS_FILE } from '../project-settings.js';
import { type Spelling, type SpellingNeeds, spellingFor } from '../spelling.js';
import type { FileEntry } from './file-entry.js';
import { learnProject } from './learning.js';
import type { FileSelector } from './select-files.js';

/**
 * The top of a project is the nearest folder with one of the first names, or else the nearest with one of the second.
 */
const TOP_MARKERS = [
  [SETTINGS_FILE, '.git', '.hg'],
  ['package.json', 'pyproject.toml', 'setup.py', 'Cargo.toml', 'go.mod', 'pom.xml'],
];

/** Standard input counts as a file in the current folder. */
export const folderOf = ({ path }: FileEntry): string =>
  path === STANDARD_INPUT ? process.cwd() : dirname(resolve(path));

export class Projects {
  readonly #tops = new Map<string, string | undefined>();
  readonly #spellings = new Map<string, Promise<Spelling>>();
  readonly #checkers = new Map<string, Promise<DocumentChecker>>();

  /** `selected` is the files to check. Any of them that belong to no project are treated as one project. */
  constructor(
    readonly args: ParsedArguments,
    readonly selector: FileSelector,
    readonly selected: readonly FileEntry[],
    readonly lists: TermLists,
  ) {}

  /**
   * Returns the cached checker for a file. If it is for finding typos, it has already counted the words of the file's
   * project.
   */
  checkerFor(entry: FileEntry, settings: ProjectSettings, needs: SpellingNeeds): Promise<DocumentChecker> {
    const top = needs.isForTypos ? this.#topOf(entry) : undefined;
    const spellingKey = JSON.stringify([settings.folder, needs]);
    return getOrCreate(this.#checkers, `${spellingKey} ${top}`, async () => {
      const { args, selector } = this;
      const { speller, locale } = await getOrCreate(this.#spellings, spellingKey, () =>
        spellingFor(args, settings, needs),
      );
      const checker = DocumentChecker.forBatch(
        speller,
        { locale, ignorePatterns: settings.ignorePatterns },
        this.lists,
      );
      if (!needs.isForTypos) return checker;
      const checked = this.selected.filter((other) => this.#topOf(other) === top);
      await learnProject(checker, checked, top === undefined ? [] : await selector.projectFiles(top), args);
      return checker;
    });
  }

  #topOf(entry: FileEntry): string | undefined {
    return getOrCreate(this.#tops, folderOf(entry), (start) => {
      // A repository of dotfiles in the home folder does not make one project of everything under it.
      const folders = [...foldersUpFrom(start)].filter((folder) => folder !== this.args.terminal.streams.env.HOME);
      const nearestWith = (names: string[]): string | undefined =>
        folders.find((folder) => names.some((name) => existsSync(join(folder, name))));
      return nearestWith(TOP_MARKERS[0]) ?? nearestWith(TOP_MARKERS[1]);
    });
  }
}
