// cspell's word list. An entry may have prefixes, and suggestions after `:` or `->`, as in `!teh->the`.
//
//   !word  is wrong            ~word  matches in any case    =word  matches only as written
//   :word  only has suggestions    *word  may join other words    +word  must join another word
import { isComment, type Line } from '../lines.js';
import type { LineReader, WordSink } from '../sink.js';

const DIRECTIVE = /^#\s*cspell(-tools|-dictionary)?:/i;
const TRAILING_COMMENT = /\s#( |$)/;
/** A word must follow the prefix, so that `!=`, `=>` and `=)` stay whole. */
const PREFIXED = /^[!~=]{1,3}["*+]?[\w\xc0-\uffff]/;
const ONLY_IN_COMPOUNDS = /^\+[^+]|[^+]\+$/;

export const hasTrailingComment = (text: string): boolean => TRAILING_COMMENT.test(text);

/** Drops a comment that follows a word. */
export const withoutTrailingComment = (text: string): string => text.split(TRAILING_COMMENT, 1)[0].trimEnd();

export const hasPrefix = (text: string): boolean => PREFIXED.test(text);

export const hasCompoundMark = (text: string): boolean => ONLY_IN_COMPOUNDS.test(text) || /^\*[^*]|[^*]\*$/.test(text);

/** Whether a line has a suggestion, as in `!whitelist:allowlist` or `colour->color`. */
export const hasSuggestion = (text: string): boolean => /^[!:][^\s:]+: ?[^\s\d]|^[^\s>]+ ?-> ?[^\s\d]/.test(text);

/** Whether a line may be a right word with a suggestion, as in `colour:color`. It may also be a name, as `node:fs` is. */
export const mayHaveSuggestion = (text: string): boolean => /^[^\s:]+: ?[^\s\d:/]/.test(text);

/** Only a directive proves that a list is cspell's. In a personal list, a trailing comment or a suggestion is enough. */
export const isCspell = (sample: readonly Line[], isPersonal: boolean): boolean =>
  sample.some(
    ({ text }) =>
      DIRECTIVE.test(text) || (isPersonal && !isComment(text) && (hasTrailingComment(text) || hasSuggestion(text))),
  );

/** Reads one entry of `line`. The caller has already removed any comment from the entry. */
export function readCspellEntry(entry: string, line: Line, sink: WordSink): void {
  const [prefix] = /^[!~=:]*/.exec(entry) as RegExpExecArray;
  const marked = entry.slice(prefix.length).split(/->|:/, 1)[0].replaceAll('"', '').trim();
  const word = marked.replace(/^\*|\*$/g, '');
  if (word !== entry || ONLY_IN_COMPOUNDS.test(marked)) sink.noteMark(line);
  if (prefix.includes(':') || ONLY_IN_COMPOUNDS.test(marked)) return;
  if (prefix.includes('!')) sink.addWrong(word, line.number);
  else sink.add(word, 0, line.number);
}

export function cspellReader(sink: WordSink): LineReader {
  /** The directive `split` lets a line hold several entries. */
  let splitsLines = false;
  return {
    read(line) {
      if (DIRECTIVE.test(line.text)) {
        for (const flag of line.text.split(/[\s,;:]/))
          if (flag === 'split' || flag === 'no-split') splitsLines = flag === 'split';
      }
      if (isComment(line.text)) return;
      // cspell starts a comment at any `#`. Here a `#` right after a word is kept, since `C#` is surely meant whole.
      const text = line.text.split(/(?:^|\s)#/, 1)[0].trimEnd();
      for (const entry of splitsLines ? (text.match(/"[^"]*"|[^\s,;"]+/g) ?? []) : [text])
        readCspellEntry(entry, line, sink);
    },
  };
}
