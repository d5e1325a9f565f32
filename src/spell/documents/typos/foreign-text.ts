// Detects a paragraph in another language, whose words would otherwise look like typos.
import type { Misspelling } from '../../speller/text/check-text.js';

/** The commonest words of the languages that turn up most in documents. Those that the speller knows are not counted. */
const FUNCTION_WORDS = /* @__PURE__ */ new Set(
  `the and of is that with this for are not you be it
  le la les un une des du de et est sont dans pour que qui pas sur avec ce cette vous au aux ou il ne
  der die das und ist nicht ein eine mit für den dem zu auf von sie wird werden im sich oder
  el los las del en es por para con una se su como está são não uma os em do da ao
  di che è per della gli sono questo het een van niet voor zijn wordt och att är inte som på det og ikke til
  się nie jest że jak pro je na ve bir için bu yang dan untuk`.split(/\s+/),
);
const REACH = 200;
const BLANK_LINE = /\n[^\p{L}\n]*\n/u;
const WORD_OF_SENTENCE = /(?<=^|[\s"'“«])\p{L}+(?=[.,;:!?]?(?:[\s"'”»]|$))/gu;

/** Each kind of evidence takes at least so many distinct words, which must be at least this share of the paragraph. */
const ENOUGH = {
  functionWords: { count: 2, share: 0.08 },
  unknownWords: { count: 10, share: 0.5 },
  unexplainedWords: { count: 3, share: 0.3 },
};

export interface WordTests {
  isRight(word: string): boolean;
  /** Whether an unknown word is neither a term nor a likely typo. */
  isUnexplained(word: string): boolean;
}

/** Whether the paragraph around a word is in another language than the speller's. */
export function isInForeignText({ start, end }: Misspelling, text: string, tests: WordTests): boolean {
  const before = text
    .slice(Math.max(0, start - REACH), start)
    .split(BLANK_LINE)
    .pop();
  const [after] = text.slice(end, end + REACH).split(BLANK_LINE);
  const words = `${before}${text.slice(start, end)}${after}`.match(WORD_OF_SENTENCE) ?? [];
  const isEnough = ({ length }: readonly string[], { count, share }: { count: number; share: number }): boolean =>
    length >= count && length >= share * words.length;
  const unknown = [...new Set(words)].filter((word) => !tests.isRight(word));
  const functionWords = unknown.filter((word) => FUNCTION_WORDS.has(word.toLowerCase()));
  const lowerCase = unknown.filter((word) => word === word.toLowerCase());
  return (
    isEnough(functionWords, ENOUGH.functionWords) ||
    isEnough(lowerCase, ENOUGH.unknownWords) ||
    // The first test saves the costly second one in nearly every paragraph.
    (isEnough(lowerCase, ENOUGH.unexplainedWords) &&
      isEnough(lowerCase.filter(tests.isUnexplained), ENOUGH.unexplainedWords))
  );
}
