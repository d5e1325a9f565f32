// Detects text in another language than the speller's, whose words would otherwise look like typos.
import { detached } from '../../../base/strings.js';
import type { Misspelling } from '../../speller/text/check-text.js';
import { lineAfter, lineBefore } from '../code-context.js';

/**
 * The commonest words of the languages that turn up most in documents. Those that the speller knows are not counted.
 */
const FUNCTION_WORDS = /* @__PURE__ */ new Set(
  `the and of is that with this for are not you be it
  le la les un une des du de et est sont dans pour que qui pas sur avec ce cette vous au aux ou il ne
  der die das und ist nicht ein eine mit für den dem zu auf von sie wird werden im sich oder
  el los las del en es por para con una se su como está são não uma os em do da ao
  di che è per della gli sono questo het een van niet voor zijn wordt och att är inte som på det og ikke til
  się nie jest że jak pro je na ve bir için bu yang dan untuk`.split(/\s+/),
);
const PARAGRAPH_REACH = 200;
const BLANK_LINE = /\n[^\p{L}\n]*\n/u;
const WORD_OF_SENTENCE = /(?<=^|[\s"'“«])\p{L}+(?=[.,;:!?]?(?:[\s"'”»]|$))/gu;
/** A section is a block of this many characters, with half a block on either side. */
const BLOCK_LENGTH = 2000;
/** In a file of translations, these separate a message from its key. */
const MESSAGE_BOUNDARY = /["=<>|\t]|: /;

/** Each kind of evidence takes at least so many distinct words, which must be at least this share of all the words. */
const ENOUGH = {
  functionWords: { count: 2, share: 0.08 },
  unknownWords: { count: 10, share: 0.5 },
  unexplainedWords: { count: 3, share: 0.3 },
  unexplainedInSection: { count: 8, share: 0.15 },
  /** This is the evidence for the speller's own language. */
  rightInMessage: { count: 3, share: 0.8 },
};
type Evidence = (typeof ENOUGH)[keyof typeof ENOUGH];

export interface WordTests {
  isRight(word: string): boolean;
  isJargon(word: string): boolean;
  isLikelyTypo(word: string): boolean;
}

const wordsIn = (text: string): string[] => text.match(WORD_OF_SENTENCE) ?? [];
const isLowerCase = (word: string): boolean => word === word.toLowerCase();
const isEnough = ({ length }: readonly string[], all: readonly string[], { count, share }: Evidence): boolean =>
  length >= count && length >= share * all.length;

export class ForeignTextDetector {
  readonly #tests: WordTests;
  /** Words come in order, so only the last verdict on a section is worth keeping. */
  #lastSection = { text: '', isMixed: false };

  constructor(tests: WordTests) {
    this.#tests = tests;
  }

  /**
   * Whether a word stands in foreign text. Its paragraph usually shows that. Translated messages are too short and
   * alternate with their keys, so in a section with many foreign words, a message must show that it is in the speller's
   * language.
   */
  surrounds(misspelling: Misspelling, text: string): boolean {
    return (
      this.#isForeignParagraph(misspelling, text) ||
      (!this.#isNativeMessage(misspelling, text) && this.#isMixedSection(misspelling, text))
    );
  }

  #isForeignParagraph({ start, end }: Misspelling, text: string): boolean {
    const before = text
      .slice(Math.max(0, start - PARAGRAPH_REACH), start)
      .split(BLANK_LINE)
      .pop();
    const [after] = text.slice(end, end + PARAGRAPH_REACH).split(BLANK_LINE);
    const words = wordsIn(`${before}${text.slice(start, end)}${after}`);
    const unknown = [...new Set(words)].filter((word) => !this.#tests.isRight(word));
    const functionWords = unknown.filter((word) => FUNCTION_WORDS.has(word.toLowerCase()));
    const lowerCase = unknown.filter(isLowerCase);
    return (
      isEnough(functionWords, words, ENOUGH.functionWords) ||
      isEnough(lowerCase, words, ENOUGH.unknownWords) ||
      this.#hasUnexplained(lowerCase, words, ENOUGH.unexplainedWords)
    );
  }

  #isNativeMessage({ start, end }: Misspelling, text: string): boolean {
    const before = lineBefore(text, start).split(MESSAGE_BOUNDARY).pop();
    const [after] = lineAfter(text, end).split(MESSAGE_BOUNDARY);
    const words = wordsIn(`${before} ${after}`);
    return isEnough(words.filter(this.#tests.isRight), words, ENOUGH.rightInMessage);
  }

  #isMixedSection({ start }: Misspelling, text: string): boolean {
    const block = start - (start % BLOCK_LENGTH);
    const section = text.slice(Math.max(0, block - BLOCK_LENGTH / 2), block + 1.5 * BLOCK_LENGTH);
    if (section !== this.#lastSection.text) {
      const words = [...new Set(wordsIn(section))].filter(isLowerCase);
      const unknown = words.filter((word) => !this.#tests.isRight(word));
      this.#lastSection = { text: section, isMixed: this.#hasUnexplained(unknown, words, ENOUGH.unexplainedInSection) };
    }
    return this.#lastSection.isMixed;
  }

  /**
   * An unexplained word is neither jargon nor a likely typo. The costly tests run only if enough words are left for
   * them.
   */
  #hasUnexplained(unknown: readonly string[], all: readonly string[], needed: Evidence): boolean {
    if (!isEnough(unknown, all, needed)) return false;
    // The tests cache their verdicts under the word.
    const notJargon = unknown.map(detached).filter((word) => !this.#tests.isJargon(word));
    return (
      isEnough(notJargon, all, needed) &&
      isEnough(
        notJargon.filter((word) => !this.#tests.isLikelyTypo(word)),
        all,
        needed,
      )
    );
  }
}
