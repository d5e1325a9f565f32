// Hunspell ignores the lines that it does not know, so almost any text would compile, into a dictionary that rejects
// every word. These checks refuse a file that is something else altogether.
import { describe } from '../../../base/guards.js';
import { HunspellError, type HunspellFile } from '../errors.js';
import { COMMENT, NOTES, WORD_COUNT } from './dic.js';

/** A line that starts with one of the keywords of hunspell(5). */
const DIRECTIVE =
  /^(AF|AM|BREAK|CHECK(COMPOUND[A-Z]+|NUM|SHARPS)|CIRCUMFIX|COMPLEXPREFIXES|COMPOUND[A-Z]+|FLAG|FORBID(DENWORD|WARN)|FORCEUCASE|FULLSTRIP|HOME|[IO]CONV|IGNORE|KEEPCASE|KEY|LANG|LEMMA_PRESENT|MAP|MAX(CPDSUGS|DIFF|NGRAMSUGS)|NAME|NEEDAFFIX|NO(NGRAMSUGGEST|SPLITSUGS|SUGGEST)|ONLY(INCOMPOUND|MAXDIFF)|[PS]FX|PHONE|PSEUDOROOT|REP|SET|SIMPLIFIEDTRIPLE|SUBSTANDARD|SUGSWITHDOTS|SYLLABLENUM|TRY|VERSION|WARN|WORDCHARS)(\s|$)/;
/** This many lines are enough to tell what a file is. */
const SAMPLE_LINES = 1000;

/**
 * What a file may be instead, by its first line. None of these can start an .aff file, or be the first word of a .dic.
 */
const OTHER_FORMATS: readonly (readonly [start: RegExp, name: string])[] = [
  [/^<[!?a-z]/i, 'an HTML or XML page. Download the raw file'],
  [/^\{\\rtf/, 'an RTF document. Save it as plain text'],
  [/^(\{|\[\s*($|["{[]))/, 'JSON'],
  [/^%PDF-/, 'a PDF document'],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer. Run git lfs pull'],
  // biome-ignore lint/suspicious/noControlCharactersInRegex: these are the signatures of binary files
  [/^(\x1f|PK\x03\x04)/, 'gzipped or zipped. Unpack it first'],
  [/^LX(DG|SD)\0/, 'compiled already'],
  [/\0/, 'binary data, or UTF-16 with no byte-order mark'],
];
const FILE_NAME = /\.(aff|dic|txt|gz)$|^(\.{0,2}\/|[a-z]:\\|[a-z]+:\/\/)/i;

/** The first lines that are neither blank nor comments, trimmed. */
function significantLines(text: string, comment: RegExp): string[] {
  const lines: string[] = [];
  const pattern = /[^\r\n]+/g;
  for (let found = pattern.exec(text); found && lines.length < SAMPLE_LINES; found = pattern.exec(text)) {
    const line = found[0].trim();
    if (line !== '' && !comment.test(line)) lines.push(line);
  }
  return lines;
}

const countDirectives = (lines: readonly string[]): number => lines.filter((line) => DIRECTIVE.test(line)).length;

function otherFormatOf([first, second]: readonly string[]): string | undefined {
  const name = OTHER_FORMATS.find(([start]) => start.test(first))?.[1];
  if (name !== undefined) return `this is ${name}.`;
  return second === undefined && FILE_NAME.test(first) && !DIRECTIVE.test(first)
    ? `${describe(first)} is the name of a file. Pass its contents.`
    : undefined;
}

function problemWithAff(lines: readonly string[]): string | undefined {
  // A dictionary needs no affix rules.
  if (lines.length === 0) return undefined;
  const directives = countDirectives(lines);
  if (WORD_COUNT.test(lines[0]) && lines.length > 1 && 2 * directives < lines.length)
    return 'this looks like a .dic file. Are the two files swapped?';
  if (directives > 0) return otherFormatOf(lines);
  return otherFormatOf(lines) ?? 'this is not an affix file: no line starts with a keyword such as SET or SFX.';
}

function problemWithDic(lines: readonly string[]): string | undefined {
  if (lines.length === 0) return 'the file is empty.';
  const hasCount = WORD_COUNT.test(lines[0]);
  if (hasCount && (lines.length > 1 || Number.parseInt(lines[0], 10) === 0)) return undefined;
  const otherFormat = otherFormatOf(lines);
  if (otherFormat !== undefined) return otherFormat;
  if (2 * countDirectives(lines.filter((line) => /\s/.test(line))) > lines.length)
    return 'this looks like an .aff file. Are the two files swapped?';
  // Words with no count are read with a warning. Prose, a table or a server's error message has spaces in most lines.
  const phrases = lines.filter((line) => line.split(NOTES)[0].includes(' '));
  return hasCount || 2 * phrases.length > lines.length
    ? `a .dic file has the number of words and then a word a line, but this one ${lines.length > 1 ? 'starts with' : 'has only'} ${describe(lines[0])}.`
    : undefined;
}

/** Throws a `HunspellError` if either text is not the kind of file that it was given as. */
export function refuseWrongFiles(texts: Readonly<Record<HunspellFile, string>>): void {
  const [aff, dic] = [significantLines(texts.aff, /^#/), significantLines(texts.dic, COMMENT)];
  if (aff.length + dic.length === 0) return;
  const [affProblem, dicProblem] = [problemWithAff(aff), problemWithDic(dic)];
  if (affProblem !== undefined) throw new HunspellError('aff', 1, affProblem);
  if (dicProblem !== undefined) throw new HunspellError('dic', 1, dicProblem);
}
