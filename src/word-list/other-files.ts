// Recognises files that are given as word lists by mistake, so that their lines do not become words.
import { WordListError } from './errors.js';

/** How each kind of file starts, and what to tell the user. */
const SIGNATURES: readonly (readonly [start: string, reason: string])[] = [
  ['\x1f\x8b', 'this is gzip data. Decompress it first.'],
  ['PK\x03\x04', 'this is a zip archive or an office document. Save the list as text or CSV.'],
  ['\xd0\xcf\x11\xe0', 'this is an office document. Save the list as text or CSV.'],
  ['%PDF-', 'this is a PDF file. Save the list as plain text.'],
  ['{\\rtf', 'this is an RTF file. Save the list as plain text.'],
  ['version https://git-lfs.', 'this is a Git LFS pointer, not the file itself. Run git lfs pull.'],
  ['/annex/objects/', 'this is a git-annex pointer, not the file itself. Run git annex get.'],
  ['personal_repl-1.', "this is Aspell's list of replacements. Its list of words ends in .pws."],
  ['#!/usr/bin/env cspell-trie', 'this is a compiled cspell trie. Use the list that it was made from.'],
];

const HTML_PAGE = 'this is an HTML page. Download the raw file';

/** Weaker evidence: these starts could also be words, so `--format words` overrides them. */
const PATTERNS: readonly (readonly [start: RegExp, reason: string])[] = [
  [/^<\?xml\s/, 'this is an XML file or an XHTML page. Save the list as plain text'],
  [/^<(!doctype\s|!--|html[\s>])/i, HTML_PAGE],
  [/^<(head|body|div|table|pre|[uo]l|p)>.*<\/\1>/is, HTML_PAGE],
  // Any other fragment has an attribute, or more after a tag on the same line. A vocabulary of `<s>` and `</s>` has neither.
  [/^(?:<\/?[a-z]\w*>\s*){0,20}<[a-z]\w*(\s+[\w-]+=|>[^<>\r\n]*<)/i, HTML_PAGE],
  [/^[45]\d\d:? [A-Z][A-Za-z ]+\s*$/, "this is a web server's error message. Download the file again"],
  [/^[PS]FX \S+ +[YN] +\d+\s+[PS]FX /m, "this is a Hunspell affix file. Give the dictionary's .dic file"],
];

/** Throws if `head`, the start of a file, shows that the file is not a word list. */
export function refuseOtherFiles(head: string, isEachLineAWord: boolean): void {
  const text = head.trimStart();
  const signature = SIGNATURES.find(([start]) => text.startsWith(start));
  if (signature) throw new WordListError(1, signature[1]);
  const pattern = isEachLineAWord ? undefined : PATTERNS.find(([start]) => start.test(text));
  if (pattern) throw new WordListError(1, `${pattern[1]}, or pass --format words if each line is a word.`);
}
