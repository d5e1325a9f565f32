import { getOrCreate } from '../../base/maps.js';
import { Directives } from '../../spell/documents/directives.js';
import { Reviewer } from '../../spell/documents/reviewer.js';
import type { Setting } from '../../spell/documents/setting.js';
import { fileNameOf, isTechnicalMarkup } from '../../spell/documents/syntax.js';
import type { Typos } from '../../spell/documents/typos.js';
import { Usage } from '../../spell/documents/usage.js';
import { bundledTerms } from '../bundled.js';
import type { Call } from '../command.js';
import type { ProjectSettings } from '../project-settings.js';
import type { Spelling } from '../spelling.js';
import type { Found } from './find-files.js';
import { Projects } from './project.js';
import type { Portion } from './read-document.js';

export { readProse } from '../../spell/documents/read-prose.js';

/** What `check` and `correct` keep from one document to the next. */
export class DocumentRun {
  readonly reviewer: Reviewer;
  readonly projects: Projects;
  readonly #lists: ReturnType<typeof bundledTerms>;
  readonly #typos = new WeakMap<Usage, Typos>();
  readonly #directives = new WeakMap<Found, Directives>();

  constructor(
    files: readonly Found[],
    call: Call,
    readonly settings: ProjectSettings,
    readonly spelling: Spelling,
  ) {
    this.#lists = bundledTerms(call);
    this.reviewer = new Reviewer(spelling.speller, this.#lists);
    this.projects = new Projects(files, call, settings);
  }

  /** Where only typos count, software terms are known in plain text too. */
  async settingFor(found: Found, { syntax }: Portion, isForTypos: boolean): Promise<Setting> {
    const name = fileNameOf(found.path);
    const isTechnical = isForTypos || syntax !== 'text' || isTechnicalMarkup(name);
    if (isTechnical) await this.#lists.load();
    const directives = getOrCreate(this.#directives, found, () => new Directives());
    return {
      syntax,
      name,
      isTechnical,
      directives,
      language: this.spelling.language,
      ignored: this.settings.ignorePatterns,
    };
  }

  async typosFor(found: Found, { text }: Portion): Promise<Typos> {
    const usage = await this.projects.usageFor(found);
    return getOrCreate(this.#typos, usage.total > 0 ? usage : new Usage().learn(text), (own) =>
      this.reviewer.typosBy(own),
    );
  }
}
