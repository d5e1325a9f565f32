import { Locator } from '../../spell/documents/locator.js';
import type { Mending } from '../../spell/documents/mender.js';
import { fileNameOf } from '../../spell/documents/syntax.js';
import { applyChanges } from '../../spell/speller/context/correct.js';
import type { Call } from '../command.js';
import { UsageError } from '../errors.js';
import { escapeControls } from '../terminal.js';
import type { Found } from './find-files.js';
import { Ownership } from './ownership.js';
import type { Projects } from './project.js';
import type { Portion } from './read-document.js';
import { Rewritable } from './rewritable.js';

// What no reader knows is read as plain text, and may have code or data in it all the same.
const SURELY_PLAIN = /\.(txt|text)$|^(readme|changelog|changes|news|contributing|install|todo)$/i;
const SURELY_NOT_PLAIN = /\.(rst|tex|latex|bib|adoc|asciidoc|org|textile|[rq]md|[ct]sv|patch|diff|po|rtf|dic|aff)$/i;

const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

/** Makes the changes of `correct --write`, lists them, and counts what it leaves. */
export class Rewriter {
  readonly #ownership = new Ownership();
  #wordsLeft = 0;
  #filesOfOthers = 0;

  constructor(
    readonly call: Call,
    readonly projects: Projects,
  ) {}

  async rewrite(found: Found, portion: Portion, mending: Mending): Promise<void> {
    const { call } = this;
    const { terminal } = call;
    const { path, folder } = found;
    const { text, syntax } = portion;
    const unknown = mending.left + mending.changes.length;
    this.#wordsLeft += unknown;
    if (unknown > 0 && this.#ownership.isOthers(found, text, this.projects.topOf(found))) {
      this.#filesOfOthers++;
      return;
    }
    const file = new Rewritable(path, portion);
    const changes = mending.changes.filter(({ replacement }) => file.canStore(replacement));
    if (changes.length === 0) return;
    const name = fileNameOf(path);
    if (syntax === 'text' && !call.has('syntax') && (folder ? !SURELY_PLAIN.test(name) : SURELY_NOT_PLAIN.test(name))) {
      const reason = `${path}: left as it is, since its prose cannot be told from the rest. Pass --syntax text if it is all prose.`;
      if (folder === undefined) throw new UsageError(reason);
      terminal.note(reason);
      return;
    }
    await file.replaceWith(applyChanges(text, changes));
    this.#wordsLeft -= changes.length;
    await terminal.print(
      new Locator()
        .locate(text, changes)
        .map(({ line, column, word, replacement, confidence }) =>
          call.has('json')
            ? JSON.stringify({ file: path, line, column, word, replacement, confidence })
            : `${escapeControls(path)}:${line}:${column}: ${terminal.paint('red', word)} -> ${terminal.paint('green', replacement)}`,
        ),
    );
  }

  sumUp(): void {
    if (this.#wordsLeft === 0) return;
    const others = this.#filesOfOthers;
    const ofOthers = others > 0 ? `, and passed over ${counted(others, 'generated, vendored or linked file')}` : '';
    this.call.terminal.note(
      `Left ${counted(this.#wordsLeft, 'unknown word')}${ofOthers}. Run check, or check --typos, to see them.`,
    );
  }
}
