// Reads the sentence around a typo, to make sure that it is prose and that the typo is not its subject.
import type { Change } from '../../speller/context/correct.js';
import { lineAfter, lineBefore } from '../code-context.js';
import { usageKey } from './word-usage.js';

// Words with the punctuation of a sentence, up to the typo and from it. A masked piece of inline code reads as a number.
const WORDS_BEFORE = /(?:^|[\s—–])((?:[(*_"“]*[\p{L}\p{M}\d'’-]+[,;:.)*_"”]* +)*)[(*_¿¡]*$/u;
const WORDS_AFTER = /^[,;:)*_]*((?: +[(*_"“]*[\p{L}\p{M}\d'’-]+[,;:)*_"”]*)*)[.!?…)*_"”]*(?:$|[\s—–])/u;
const WORD = /[\p{L}\p{M}]+(?:['’]\p{L}+)?/gu;
/** An option of a command, such as `-N` or `--force`. The words beside it are arguments. */
const COMMAND_OPTION = /(?:^| )--?[a-z]/i;
const ABOUT_SPELLING = /\b(?:typos?|mis-?spel\w+|mistyped?|spel(?:ling|led|t)|sic)\b/i;

/** The other words of the sentence that has the typo between `before` and `after`, or undefined if it is no sentence. */
export function sentenceAround(before: string, after: string): string[] | undefined {
  const sides = [WORDS_BEFORE.exec(before)?.[1], WORDS_AFTER.exec(after)?.[1]];
  if (sides.includes(undefined)) return undefined;
  const sentence = sides.join(' ');
  return COMMAND_OPTION.test(sentence) ? undefined : (sentence.match(WORD) ?? []);
}

/** Whether a sentence talks about the misspelling: it also has the right spelling, or a word such as "typo". */
export function isAboutSpelling({ start, end, replacement }: Change, source: string): boolean {
  const before = lineBefore(source, start)
    .split(/[.!?] /)
    .pop();
  const [after] = lineAfter(source, end).split(/[.!?] /);
  const sentence = `${before} ${after}`;
  const key = usageKey(replacement);
  return ABOUT_SPELLING.test(sentence) || (sentence.match(WORD) ?? []).some((word) => usageKey(word) === key);
}
