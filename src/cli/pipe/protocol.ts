// The ispell pipe protocol, in which an editor sends lines of text and commands, and gets a verdict on each word.

import { contentsOf } from '../../spell/dictionary/spelling-dictionary.js';
import type { Speller } from '../../spell/speller/speller.js';
import { addressTest } from '../../spell/speller/text/addresses.js';
import type { Misspelling } from '../../spell/speller/text/check-text.js';
import { nextWord, tokensIn } from '../../spell/speller/text/words.js';
import { type Casing, casingFor } from '../../text/casing.js';
import { plainForm } from '../../text/plain-form.js';
import { withCurlyApostrophes } from '../../text/separators.js';
import { formatPersonalLine, parsePersonalLine } from '../../word-list/readers/hunspell-personal.js';
import { tryAddLike } from '../personal-dictionary.js';
import type { Spelling } from '../spelling.js';

const MAX_SUGGESTIONS = 10;

export interface SessionOptions {
  /** Whether the encoding of the pipe can represent a word. */
  canSend(word: string): boolean;
  /** Checks only the text before the first tab, as one word. A line with no tab is not checked. */
  readonly checksFirstField: boolean;
  /** Checks the words inside URLs, paths and email addresses too. */
  readonly checksAddresses: boolean;
  /** Reports a word with a straight apostrophe as wrong. */
  readonly wantsCurlyApostrophes: boolean;
}

type CheckedWord = Misspelling & { isRight: boolean };

/** One editor's session on the ispell pipe. */
export class IspellSession {
  /** The lines that were added to the personal dictionary, and have not been saved yet. */
  readonly unsaved = new Set<string>();
  readonly #speller: Speller;
  readonly #options: SessionOptions;
  readonly #casing: Casing;
  readonly #joinsByHyphens: boolean;
  /** In terse mode, right words get no line. */
  #isTerse = false;

  constructor({ speller, main, locale }: Spelling, options: SessionOptions) {
    const words = 'locale' in main ? contentsOf('dictionary', main).words : main;
    this.#joinsByHyphens = 'rules' in words && (words.rules.wordCharacters + words.rules.ignored).includes('-');
    this.#casing = casingFor(locale);
    this.#speller = speller;
    this.#options = options;
  }

  /**
   * The lines to send back. A command gets none. A line of text gets one for each word, and then an empty one. The
   * caller handles the command `#`, which saves the added words.
   */
  answer(line: string): string[] {
    const [mark, word] = [line[0], line.slice(1).trim()];
    if (mark === '!' || mark === '%') this.#isTerse = mark === '!';
    else if (mark === '*' || mark === '@') this.#accept(word, mark === '*');
    else if (mark === '&') this.#accept(this.#casing.lower(word), true);
    // The remaining commands are ignored. They choose a markup or a kind of report, or store a replacement or a setting.
    else if (!/^([#+~`-]|\$\$(ra|cs) )/.test(line)) return [...this.#reportWords(line.replace(/^\^/, ' ')), ''];
    return [];
  }

  /** `text` may be `word/model`. If the dictionary lacks that model, the slash is taken as part of the word. */
  #accept(text: string, shouldSave: boolean): void {
    if (plainForm(text) === '') return;
    const { word, model, isWrong } = parsePersonalLine(text);
    const hasModel = model !== undefined && !isWrong && tryAddLike(this.#speller, word, model);
    const entry = hasModel ? { word, model } : { word: text.replaceAll('\\/', '/'), model: undefined };
    if (!hasModel) this.#speller.add(entry.word);
    if (shouldSave) this.unsaved.add(formatPersonalLine(entry));
  }

  /**
   * Answers `-l`, `-L` and `-w`. Returns the wrong words of the line or, with `byLines` or `asOneWord`, the whole line if
   * it is wrong. With `right`, it returns the right words or lines instead.
   */
  list(line: string, { byLines, asOneWord, right }: Record<'byLines' | 'asOneWord' | 'right', boolean>): string[] {
    const isInAddress = addressTest(line, (word) => this.#speller.check(word));
    // The words of an address were not checked, so they are listed as neither right nor wrong.
    const words = this.#checkWords(line).filter(
      (word) => !word.isRight || this.#options.checksAddresses || !isInAddress(word),
    );
    if (!byLines && !asOneWord) return words.filter(({ isRight }) => isRight === right).map(({ word }) => word);
    const isWrong = words.some(({ isRight }) => !isRight) && (byLines || words.length === 1);
    return isWrong !== right && line !== '' ? [line] : [];
  }

  /** Every word of a line, in order, with its verdict. */
  #checkWords(given: string): CheckedWord[] {
    const { checksFirstField, checksAddresses, wantsCurlyApostrophes } = this.#options;
    if (checksFirstField) {
      const word = /^ ?([^\t]+)\t/.exec(given)?.[1];
      // Hunspell gives the offset of the tab.
      const end = given.indexOf('\t');
      return word ? [{ word, start: end, end, isRight: this.#speller.check(word) }] : [];
    }
    const line = checksAddresses ? given.replace(/[/\\@:]|\.(?=\w)/g, ' ') : given;
    const wrong = this.#speller.checkText(line);
    const words: CheckedWord[] = [];
    // The misspellings are merged with the other words. `next` is the first misspelling that has not been merged.
    let next = 0;
    for (let whole = nextWord(line, 0); whole !== undefined; whole = nextWord(line, whole.end)) {
      for (const { start, end } of this.#joinsByHyphens ? [whole] : tokensIn(line, whole)) {
        const word = line.slice(start, end);
        if (!(wrong[next]?.start < end) && !(wrong[next - 1]?.end > start))
          words.push({ word, start, end, isRight: !(wantsCurlyApostrophes && word.includes("'")) });
        for (; wrong[next]?.start < end; next++) words.push({ ...wrong[next], isRight: false });
      }
    }
    return words;
  }

  *#reportWords(line: string): Generator<string> {
    let [counted, offset] = [0, 0];
    for (const found of this.#checkWords(line)) {
      offset += [...line.slice(counted, found.start)].length;
      counted = found.start;
      if (!found.isRight) yield this.#reportMisspelling(found, line, offset);
      else if (!this.#isTerse) yield '*';
    }
  }

  /** `offset` counts code points from 0, including the `^` that may start the line. */
  #reportMisspelling({ word, start, end }: Misspelling, line: string, offset: number): string {
    const around = { limit: MAX_SUGGESTIONS, before: line.slice(0, start), after: line.slice(end) };
    const suggestions = this.#speller
      .suggest(this.#options.wantsCurlyApostrophes ? withCurlyApostrophes(word) : word, around)
      .filter((other) => !other.includes(', ') && this.#options.canSend(other));
    return suggestions.length > 0
      ? `& ${word} ${suggestions.length} ${offset}: ${suggestions.join(', ')}`
      : `# ${word} ${offset}`;
  }
}
