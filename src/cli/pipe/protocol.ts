import { contentsOf } from '../../spell/dictionary/spelling-dictionary.js';
import type { Speller } from '../../spell/speller/speller.js';
import { addressTest } from '../../spell/speller/text/addresses.js';
import type { Misspelling } from '../../spell/speller/text/check-text.js';
import { nextWord, tokensIn } from '../../spell/speller/text/words.js';
import { type Casing, casingFor } from '../../text/casing.js';
import { plainForm } from '../../text/plain-form.js';
import type { Spelling } from '../spelling.js';

const SUGGESTIONS = 10;

export interface SessionOptions {
  canSend(word: string): boolean;
  /** What stands before a tab is one word, and a line with no tab has none. */
  readonly checksFirstField: boolean;
  readonly checksAddresses: boolean;
  readonly wantsCurlyApostrophes: boolean;
}

/** One conversation in the ispell pipe: a line comes in, and none or several go out. */
export class IspellSession {
  /** Added for good, and not yet saved. */
  readonly unsaved = new Set<string>();
  readonly #speller: Speller;
  readonly #options: SessionOptions;
  readonly #casing: Casing;
  readonly #joinsByHyphens: boolean;
  #isTerse = false;

  constructor({ speller, main, language }: Spelling, options: SessionOptions) {
    const words = 'locale' in main ? contentsOf('dictionary', main).words : main;
    this.#joinsByHyphens = 'rules' in words && (words.rules.wordCharacters + words.rules.ignored).includes('-');
    this.#casing = casingFor(language);
    this.#speller = speller;
    this.#options = options;
  }

  /** A command has no answer, and a line of text has one that ends with an empty line. Saving, by `#`, is the caller's. */
  answer(line: string): string[] {
    const [mark, word] = [line[0], line.slice(1).trim()];
    if (mark === '!' || mark === '%') this.#isTerse = mark === '!';
    else if (mark === '*' || mark === '@') this.#accept(word, mark === '*');
    else if (mark === '&') this.#accept(this.#casing.lower(word), true);
    // These choose a kind of markup or of report, or are Aspell's ways to store a replacement and a setting.
    else if (!/^([#+~`-]|\$\$(ra|cs) )/.test(line)) return [...this.#verdictsOn(line.replace(/^\^/, ' ')), ''];
    return [];
  }

  #accept(word: string, isForGood: boolean): void {
    if (plainForm(word) === '') return;
    this.#speller.add(word);
    if (isForGood) this.unsaved.add(word);
  }

  /** For the calls that only list: the wrong words or the right ones, or the lines that have none or some. */
  list(line: string, { byLines, asOneWord, right }: Record<'byLines' | 'asOneWord' | 'right', boolean>): string[] {
    const isInAddress = addressTest(line, (word) => this.#speller.check(word));
    // The words of an address were never judged, so they are not right either.
    const words = this.#wordsOf(line).filter(
      (own) => !own.isRight || this.#options.checksAddresses || !isInAddress(own),
    );
    if (!byLines && !asOneWord) return words.filter(({ isRight }) => isRight === right).map(({ word }) => word);
    const isWrong = words.some(({ isRight }) => !isRight) && (byLines || words.length === 1);
    return isWrong !== right && line !== '' ? [line] : [];
  }

  #wordsOf(given: string): (Misspelling & { isRight: boolean })[] {
    const { checksFirstField, checksAddresses, wantsCurlyApostrophes } = this.#options;
    if (checksFirstField) {
      const word = /^ ?([^\t]+)\t/.exec(given)?.[1];
      // Hunspell gives the offset of the tab.
      const end = given.indexOf('\t');
      return word ? [{ word, start: end, end, isRight: this.#speller.check(word) }] : [];
    }
    const line = checksAddresses ? given.replace(/[/\\@:]|\.(?=\w)/g, ' ') : given;
    const wrong = this.#speller.checkText(line);
    const words: (Misspelling & { isRight: boolean })[] = [];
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

  *#verdictsOn(line: string): Generator<string> {
    let [counted, offset] = [0, 0];
    for (const found of this.#wordsOf(line)) {
      offset += [...line.slice(counted, found.start)].length;
      counted = found.start;
      if (!found.isRight) yield this.#complaintOf(found, line, offset);
      else if (!this.#isTerse) yield '*';
    }
  }

  /** `offset` counts characters from 0, with the `^` if there was one. */
  #complaintOf({ word, start, end }: Misspelling, line: string, offset: number): string {
    const around = { limit: SUGGESTIONS, before: line.slice(0, start), after: line.slice(end) };
    const suggestions = this.#speller
      .suggest(this.#options.wantsCurlyApostrophes ? word.replaceAll("'", '’') : word, around)
      .filter((other) => !other.includes(', ') && this.#options.canSend(other));
    return suggestions.length > 0
      ? `& ${word} ${suggestions.length} ${offset}: ${suggestions.join(', ')}`
      : `# ${word} ${offset}`;
  }
}
