// Reads the sentence around a typo, to make sure that it is prose and that the typo is not its subject.
import type { Change } from '../../speller/correction.js';
import { lineAfter, lineBefore } from '../code-context.js';
import { usageKey } from './word-usage.js';

// Words with the punctuation of a sentence, up to the typo and from it. A masked piece of inline code reads as a
// number.
const WORDS_BEFORE = /(?:^|[\s—–])((?:[(*_"“]*[\p{L}\p{M}\d'’-]+[,;:.)*_"”]* +)*)[(*_¿¡]*$/u;
const WORDS_AFTER = /^[,;:)*_]*((?: +[(*_"“]*[\p{L}\p{M}\d'’-]+[,;:)*_"”]*)*)[.!?…)*_"”]*(?:$|[\s—–])/u;
const WORD = /[\p{L}\p{M}]+(?:['’]\p{L}+)?/gu;
/** An option of a command, such as `-N` or `--force`. The words beside it are arguments. */
const COMMAND_OPTION = /(?:^| )--?[a-z]/i;
const ABOUT_SPELLING = /\b(?:typos?|mis-?spel\w+|mistyped?|spel(?:ling|led|t)|sic)\b/i;

/** The end of a line in the middle of a sentence, with the mark that continues a comment. */
const WRAP = /(?<=(?: \p{Ll}+){2},?)[ \r]{0,2}\n[ \t]*(?:[#*] +)?(?=[\p{L} ,]*$)/u;
const DOCSTRING_QUOTES = /"""|'''/g;
const WHOLE_WORD = /[\p{L}\p{M}\d_]+(?:['’]\p{L}+)?/gu;

/** The right words that a typo needs around it. A comment of two words may be code, or an order to a tool. */
const MIN_RIGHT_WORDS = { inProse: 1, inComment: 2, inCommentLine: 4 };

/**
 * Whether the typo between `before` and `after` stands in a sentence, and not in code, a command or a list of names.
 */
export function isInSentence(
  before: string,
  after: string,
  isComment: boolean,
  isRight: (word: string) => boolean,
): boolean {
  const sides = [
    WORDS_BEFORE.exec(before.replace(DOCSTRING_QUOTES, ' ').replace(WRAP, ' '))?.[1],
    WORDS_AFTER.exec(after.replace(DOCSTRING_QUOTES, ' '))?.[1],
  ];
  const sentence = sides.join(' ');
  if (sides.includes(undefined) || COMMAND_OPTION.test(sentence)) return false;
  const countRight = (text: string): number => (text.match(WORD) ?? []).filter(isRight).length;
  const count = countRight(sentence);
  if (count < MIN_RIGHT_WORDS.inProse) return false;
  if (!isComment || count >= MIN_RIGHT_WORDS.inComment) return true;
  // A number or a name may have cut the sentence short, so the plain words of the whole line get a say.
  const line = `${lineBefore(before, before.length)} ${lineAfter(after, 0)}`;
  return (
    line.split(' ').filter((word) => /^\p{L}{2,}$/u.test(word) && isRight(word)).length >= MIN_RIGHT_WORDS.inCommentLine
  );
}

/** Whether a sentence talks about the misspelling: it also has the right spelling, or a word such as "typo". */
export function isAboutSpelling({ start, end, replacement }: Change, source: string): boolean {
  const before = lineBefore(source, start)
    .split(/[.!?] /)
    .pop();
  const [after] = lineAfter(source, end).split(/[.!?] /);
  const sentence = `${before} ${after}`;
  const key = usageKey(replacement);
  const isCorrection = (word: string): boolean => usageKey(word.replace(/^_+|_+$/g, '')) === key;
  return ABOUT_SPELLING.test(sentence) || (sentence.match(WHOLE_WORD) ?? []).some(isCorrection);
}
