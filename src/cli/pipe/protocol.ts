import { contentsOf } from '../../dictionary/spelling-dictionary.js';
import type { Speller } from '../../spell/speller.js';
import type { Misspelling } from '../../spell/text/check-text.js';
import { nextWord, tokensIn } from '../../spell/text/words.js';
import { type Casing, casingFor } from '../../text/casing.js';
import { plainForm } from '../../text/plain-form.js';
import type { Spelling } from '../spelling.js';

const SUGGESTIONS = 10;

/** One conversation in the ispell pipe: a line comes in, and none or several go out. */
export class IspellSession {
  /** Added for good, and not yet saved. */
  readonly unsaved = new Set<string>();
  readonly #speller: Speller;
  readonly #canSend: (word: string) => boolean;
  readonly #casing: Casing;
  readonly #joinsByHyphens: boolean;
  #isTerse = false;

  constructor({ speller, main, language }: Spelling, canSend: (word: string) => boolean) {
    const words = 'locale' in main ? contentsOf('dictionary', main).words : main;
    this.#joinsByHyphens = 'rules' in words && (words.rules.wordCharacters + words.rules.ignored).includes('-');
    this.#casing = casingFor(language);
    this.#speller = speller;
    this.#canSend = canSend;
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

  *#verdictsOn(line: string): Generator<string> {
    const wrong = this.#speller.checkText(line);
    let [next, counted, offset] = [0, 0, 0];
    for (let word = nextWord(line, 0); word !== undefined; word = nextWord(line, word.end)) {
      for (const { start, end } of this.#joinsByHyphens ? [word] : tokensIn(line, word)) {
        const isRight = !(wrong[next]?.start < end) && !(wrong[next - 1]?.end > start);
        if (isRight && !this.#isTerse) yield '*';
        for (; wrong[next]?.start < end; next++) {
          offset += [...line.slice(counted, wrong[next].start)].length;
          counted = wrong[next].start;
          yield this.#complaintOf(wrong[next], line, offset);
        }
      }
    }
  }

  /** `offset` counts characters from 0, with the `^` if there was one. */
  #complaintOf({ word, start, end }: Misspelling, line: string, offset: number): string {
    const around = { limit: SUGGESTIONS, before: line.slice(0, start), after: line.slice(end) };
    const suggestions = this.#speller
      .suggest(word, around)
      .filter((other) => !other.includes(', ') && this.#canSend(other));
    return suggestions.length > 0
      ? `& ${word} ${suggestions.length} ${offset}: ${suggestions.join(', ')}`
      : `# ${word} ${offset}`;
  }
}
