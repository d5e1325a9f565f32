import { describe } from '../base/guards.js';
import { checkWord, MAX_WORD_LENGTH } from '../text/code-points.js';
import { normalize } from '../text/normalize.js';
import { WordListError } from './errors.js';
import type { Line } from './lines.js';

/** Reads the lines of one format into the `WordSink` that it was made with. */
export interface LineReader {
  read(line: Line): void;
  end?(): void;
}

/** Tells the user how a line was understood. */
export interface ListNote {
  readonly line: number;
  readonly message: string;
}

/** A word that inflects like a model word. */
export interface ModelledEntry {
  readonly word: string;
  readonly model: string;
  readonly line: number;
}

/** Finds a character that may need checking or normalising. Most Latin and Cyrillic words have none. */
const UNUSUAL_CHARACTER = /[^ -~\xa0-\u02ff\u0400-\u0482]/;
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is looked for
const CONTROL_CHARACTER = /[\0-\x08\x0e-\x1f\x80-\x9f]/;

/** Receives the words that a reader finds, checks each and normalises it to NFC. Empty words are ignored. */
export class WordSink {
  /** The words that the list marks as wrong. The same list may also have them as entries. */
  readonly wrong = new Set<string>();
  /** The entries that are spelled right, but are not to be suggested. */
  readonly neverSuggest = new Set<string>();
  /** The entries that have a model. Only a speller can give them its forms. */
  readonly modelled: ModelledEntry[] = [];
  readonly #take: (word: string, weight: number) => void;
  readonly #isFormatNamed: boolean;
  readonly #notes: ListNote[] = [];
  #firstMarked: Line | undefined;
  #markedCount = 0;

  /** If the user has named the format, a word may contain a tab or U+FFFD. Otherwise these suggest a misread file. */
  constructor(take: (word: string, weight: number) => void, isFormatNamed: boolean) {
    this.#take = take;
    this.#isFormatNamed = isFormatNamed;
  }

  add(word: string, weight: number, line: number): void {
    if (word !== '') this.#take(this.#checked(word, line), weight);
  }

  addNeverSuggested(word: string, weight: number, line: number): void {
    this.add(word, weight, line);
    if (word !== '') this.neverSuggest.add(this.#checked(word, line));
  }

  addWithModel(word: string, model: string, line: number): void {
    this.add(word, 0, line);
    if (word !== '') this.modelled.push({ word: this.#checked(word, line), model: this.#checked(model, line), line });
  }

  addWrong(word: string, line: number): void {
    if (word !== '') this.wrong.add(this.#checked(word, line));
  }

  note(line: number, message: string): void {
    this.#notes.push({ line, message });
  }

  /** Records that a mark, such as cspell's `!`, dropped or changed the word of a line. */
  noteMark(line: Line): void {
    this.#firstMarked ??= line;
    this.#markedCount++;
  }

  get notes(): readonly ListNote[] {
    if (this.#firstMarked === undefined) return this.#notes;
    const { text, number } = this.#firstMarked;
    const more = this.#markedCount - 1;
    const others = more > 0 ? `, and in ${more} more line${more > 1 ? 's' : ''}` : '';
    const message = `followed the marks in ${describe(text)}${others}. Pass --format words to take each line as it stands.`;
    return [...this.#notes, { line: number, message }];
  }

  #checked(word: string, line: number): string {
    if (word.length <= MAX_WORD_LENGTH && !UNUSUAL_CHARACTER.test(word)) return word;
    const fault = this.#findFault(word);
    if (fault !== undefined) throw new WordListError(line, `${describe(word)} ${fault}`);
    const normalised = normalize(word, 'NFC');
    try {
      checkWord(normalised);
    } catch (error) {
      throw new WordListError(line, `a ${(error as Error).message}`);
    }
    return normalised;
  }

  #findFault(word: string): string | undefined {
    if (CONTROL_CHARACTER.test(word))
      return 'holds a control character. Remove it, or name the right encoding with --encoding.';
    if (this.#isFormatNamed) return undefined;
    if (word.includes('\ufffd'))
      return 'has U+FFFD where a character was lost. Export the list again as UTF-8, or name its --format to keep the word as it is.';
    if (word.includes('\t'))
      return 'has a tab in it, as if it were several columns. Pass --format csv to take the first, or name them in a first line, as word and count.';
    return undefined;
  }
}
