import { editDistance } from '../../automaton/edit-distance.js';
import { applyChanges, type Change } from '../../spell/context/correct.js';
import { type Speller, vocabularyOf } from '../../spell/speller.js';
import type { Checked, DocumentChecker } from './document-checker.js';
import type { Setting } from './setting.js';
import { readProse, type Syntax } from './syntax.js';

/** Nothing in these can be taken for markup. */
const PLAIN_WORDS = /^[\p{L}\p{M}]+(?:['’ -][\p{L}\p{M}]+)*$/u;
/** What may stand on either side of a word of a sentence. Anything else may make it a part of a name. */
const OPENING = /(?:^|[\s—–])["'“‘„«([*_¿¡\u2060]*$|^\u2060+$/;
const CLOSING = /^[.,;:!?"'”’“»)\]*_…\u2060]*(?:$|[\s—–])/;
const REACH = 16;
const MAX_TECHNICAL_EDITS = 2;
/** `onthe` has lost a space, and `sitedesign` may never have had one. */
const SHORT_WORD = 3;

/** Decides what to change in documents. */
export class DocumentCorrector {
  readonly #speller: Speller;
  readonly #checker: DocumentChecker;
  readonly #minConfidence: number | undefined;

  constructor(speller: Speller, checker: DocumentChecker, minConfidence: number | undefined) {
    this.#speller = speller;
    this.#checker = checker;
    this.#minConfidence = minConfidence;
  }

  /** For plain text that someone will read over: right words may be joined or changed too. */
  async boldChangesIn(source: string, setting: Setting): Promise<Change[]> {
    const { text } = await readProse(source, 'text', setting);
    return this.#changesTo(text).filter(({ word }) => !word.split(' ').some((own) => setting.directives.allows(own)));
  }

  /**
   * Changes only words that `check` reports. One change can make its neighbour sure enough, so it goes on until a
   * further run would change nothing. `canStore` tells the words that the file's encoding has letters for.
   */
  async safeChangesIn(
    source: string,
    syntax: Syntax,
    name: string,
    canStore: (word: string) => boolean,
  ): Promise<Change[]> {
    let changes: Change[] = [];
    for (let text = source; ; text = applyChanges(source, changes)) {
      const checked = await this.#checker.check(text, syntax, this.#checker.settingFor(name));
      const safe = this.#safeChanges(text, syntax, checked).filter(({ replacement }) => canStore(replacement));
      const further = inSource(safe, changes);
      if (further.length === 0) return changes;
      changes = changes.concat(further).sort((a, b) => a.start - b.start);
    }
  }

  #changesTo(text: string): Change[] {
    return this.#speller.correct(text, { minConfidence: this.#minConfidence }).changes;
  }

  #safeChanges(source: string, syntax: Syntax, { prose, misspellings }: Checked): Change[] {
    if (misspellings.length === 0) return [];
    const { text } = prose;
    const isLocked = new Uint8Array(source.length);
    let lockedUpTo = 0;
    for (const [start, end] of [...prose.locked()].sort(([a], [b]) => a - b)) {
      isLocked.fill(1, Math.max(start, lockedUpTo), end);
      lockedUpTo = Math.max(lockedUpTo, end);
    }
    const endOfWordAt = new Map(
      misspellings.filter(({ start }) => !isLocked[start]).map(({ start, end }) => [start, end]),
    );
    const isReported = (start: number, end: number): boolean => {
      const wordEnd = endOfWordAt.get(start);
      return wordEnd !== undefined && (wordEnd === end || (wordEnd < end && isReported(wordEnd + 1, end)));
    };
    return (endOfWordAt.size === 0 ? [] : this.#changesTo(text)).filter(
      ({ start, end, word, replacement }) =>
        isReported(start, end) &&
        // Markup inside the word would be lost.
        source.startsWith(word, start) &&
        OPENING.test(text.slice(Math.max(0, start - REACH), start)) &&
        CLOSING.test(text.slice(end, end + REACH)) &&
        PLAIN_WORDS.test(replacement) &&
        this.#speller.check(replacement) &&
        (syntax === 'text' || !this.#mayBeTerm(word, replacement, text.slice(end, end + REACH))),
    );
  }

  /** Technical documents are full of names, and of words that were joined on purpose. */
  #mayBeTerm(word: string, replacement: string, after: string): boolean {
    const { collection, dictionaries } = vocabularyOf(this.#speller);
    const isInName =
      /^\p{Lu}/u.test(word) && /^ \p{Lu}/u.test(after) && dictionaries[0].grammar.capitalMarks !== 'nouns';
    const words = replacement.split(' ');
    const isSlipOfSpace =
      collection.context?.has(replacement.toLowerCase()) && words.some(({ length }) => length <= SHORT_WORD);
    const isCompound = words.length === 2 && !isSlipOfSpace;
    return isInName || isCompound || editDistance(word, replacement, { transpositions: true }) > MAX_TECHNICAL_EDITS;
  }
}

/** Gives changes to a text that has had `earlier` made their places in the text before. Those that overlap one are dropped. */
function inSource(changes: readonly Change[], earlier: readonly Change[]): Change[] {
  let [next, growth] = [0, 0];
  return changes.flatMap((change) => {
    for (
      ;
      next < earlier.length && earlier[next].start + growth + earlier[next].replacement.length <= change.start;
      next++
    )
      growth += earlier[next].replacement.length - earlier[next].word.length;
    const [start, end] = [change.start - growth, change.end - growth];
    return earlier[next]?.start < end ? [] : [{ ...change, start, end }];
  });
}
