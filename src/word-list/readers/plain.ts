// Reads lists that have one word or phrase on each line.
import { badLine } from '../errors.js';
import { isComment, type Line } from '../lines.js';
import type { LineReader, WordSink } from '../sink.js';
import { endsInCount, hasDelimitedCount, OPTIONAL_COUNTS_ADVICE, unquoted } from '../table/fields.js';
import {
  hasCompoundMark,
  hasPrefix,
  hasSuggestion,
  hasTrailingComment,
  mayHaveSuggestion,
  readCspellEntry,
  withoutTrailingComment,
} from './cspell.js';
import { isVimLine } from './vim.js';

/** Finds any sign that a line is more than a word. Most lines have none, and skip every other test. */
const MAY_BE_MARKED = /[#/"`!~=:>*+<]|\d$/;
const CONFLICT_MARKER = /^<{7} /;

/** Chrome ends its custom dictionary with such a line. */
export const isChromeChecksum = (text: string): boolean => /^checksum_v1 = [\da-f]+$/.test(text);

/** The reader for `--format words`, where every line but a comment is a word. */
export const wholeLineReader = (sink: WordSink): LineReader => ({
  read({ text, number }) {
    if (!isComment(text)) sink.add(text, 0, number);
  },
});

/** The reader for a list that was detected as plain. It refuses a line that suggests another format. */
export function plainReader(sample: readonly Line[], isPersonal: boolean, sink: WordSink): LineReader {
  // `!Kung` and `A+` are words. They are ambiguous only in a list whose comments make it look like one of cspell's.
  let hasTrailingComments = sample.some(({ text }) => hasTrailingComment(text) && !isComment(text));
  let hasComments = hasTrailingComments || sample.some(({ text }) => /^#(\s|$)/.test(text));
  let lineCount = 0;
  let countedLines = 0;
  let firstCounted: Line | undefined;

  function readMarked(line: Line): void {
    if (isComment(line.text) || (isPersonal && line.text.startsWith('#'))) {
      hasComments = true;
      lineCount--;
      return;
    }
    if (isChromeChecksum(line.text)) return;
    const text = line.text.startsWith('"') && line.text.endsWith('"') ? line.text : withoutTrailingComment(line.text);
    if (text !== line.text) {
      hasComments = hasTrailingComments = true;
      sink.noteMark(line);
    }
    refuseOtherFormats(text, line);
    if (isPersonal && (hasPrefix(text) || hasSuggestion(text) || mayHaveSuggestion(text))) {
      readCspellEntry(text, line, sink);
      return;
    }
    if ((hasPrefix(text) && (hasComments || hasSuggestion(text))) || (hasTrailingComments && hasCompoundMark(text)))
      throw badLine(
        line,
        "may have one of cspell's marks. Pass --format cspell if it has, or --format words if it is a word.",
      );
    if (endsInCount(text, ' ')) {
      countedLines++;
      firstCounted ??= line;
    }
    sink.add(unquoted(text), 0, line.number);
  }

  return {
    read(line) {
      lineCount++;
      if (MAY_BE_MARKED.test(line.text)) readMarked(line);
      else sink.add(line.text, 0, line.number);
    },
    end() {
      if (firstCounted && 2 * countedLines > lineCount)
        throw badLine(firstCounted, `and most other lines end in a number, but not all. ${OPTIONAL_COUNTS_ADVICE}`);
    },
  };
}

function refuseOtherFormats(text: string, line: Line): void {
  if (text.startsWith('#'))
    throw badLine(
      line,
      'may be a comment. Put a space after the #, or pass --format vim if it is one, or --format words.',
    );
  if (isVimLine(text))
    throw badLine(line, "may have Vim's flags. Pass --format vim if it has, or --format words if it is a word.");
  if (CONFLICT_MARKER.test(text)) throw badLine(line, 'starts a merge conflict. Resolve it first.');
  if (hasDelimitedCount(text)) throw badLine(line, `has a count, and most lines have none. ${OPTIONAL_COUNTS_ADVICE}`);
}
