// Reads Jupyter notebooks. Each cell is decoded from its JSON strings and read on its own, and the result is mapped
// back to offsets in the file.
import { visit } from 'jsonc-parser';
import type { DocumentContext } from '../document-context.js';
import { Fill, Mask, outside, type Prose, plainProse, type Region } from '../mask.js';
import { readCode } from './code.js';
import { findLockedRegions } from './comment-prose.js';
import { findComments } from './comments.js';
import { readMarkdown } from './markdown.js';

interface NotebookCell {
  type: string;
  text: string;
  /** The offset in the file of each UTF-16 unit of the text. */
  readonly offsets: number[];
  /** Where the text ends in the file. */
  end: number;
}

/** The file extension for each kernel language. Any other is read as Python. */
const EXTENSIONS: Readonly<Record<string, string>> = {
  javascript: '.js',
  typescript: '.ts',
  r: '.r',
  'c++': '.cpp',
  scala: '.scala',
  java: '.java',
  rust: '.rs',
  go: '.go',
  sql: '.sql',
};

/** Appends a JSON string to a cell. `literal` is the string as the file has it, at the offset `start`. */
function addString(cell: NotebookCell, value: string, literal: string, start: number): void {
  cell.text += value;
  cell.end = start + literal.length - 1;
  for (let at = 1; at < literal.length - 1; at += literal[at] !== '\\' ? 1 : literal[at + 1] === 'u' ? 6 : 2)
    cell.offsets.push(start + at);
}

/** The cells and the language of a notebook. Invalid JSON has no cells. */
function parseNotebook(source: string): { cells: NotebookCell[]; language: string } {
  const cells: NotebookCell[] = [];
  let language = '';
  let isValid = true;
  visit(source, {
    onObjectBegin(_offset, _length, _line, _column, pathOf) {
      const path = pathOf();
      if (path.length === 2 && path[0] === 'cells') cells.push({ type: '', text: '', offsets: [], end: 0 });
    },
    onLiteralValue(value: unknown, offset, length, _line, _column, pathOf) {
      if (typeof value !== 'string') return;
      const path = pathOf().join('/');
      const cell = cells.at(-1);
      if (cell && /^cells\/\d+\/cell_type$/.test(path)) cell.type = value;
      else if (cell && /^cells\/\d+\/source(\/\d+)?$/.test(path))
        addString(cell, value, source.slice(offset, offset + length), offset);
      else if (/^metadata\/(kernelspec\/language|language_info\/name)$/.test(path)) language = value;
    },
    onError() {
      isValid = false;
    },
  });
  return { cells: isValid ? cells : [], language: language.toLowerCase() };
}

function readCell({ type, text }: NotebookCell, extension: string, context: DocumentContext): Prose {
  if (type === 'markdown') return readMarkdown(text, context);
  if (type !== 'code') return { ...plainProse(text), locked: () => [[0, text.length]] };
  const comments = findComments(text, `cell${extension}`);
  const mask = new Mask(text);
  for (const region of outside(comments, text.length)) mask.hide(...region);
  return { text: mask.toString(), comments, locked: () => findLockedRegions(text, comments) };
}

/** The Markdown cells of a Jupyter notebook and the comments of its code, where they stand in the JSON. */
export function readNotebook(source: string, context: DocumentContext): Prose {
  const { cells, language } = parseNotebook(source);
  if (cells.length === 0 && !/"cells":\s*\[\s*\]/.test(source))
    return { text: readCode(source, context).text, locked: () => [[0, source.length]] };
  const mask = new Mask(source);
  mask.hide(0, source.length);
  const extension = Object.hasOwn(EXTENSIONS, language) ? EXTENSIONS[language] : '.py';
  const lockedByCell = cells.map((cell) => {
    const { text, offsets, end } = cell;
    const prose = context.directives.follow(text, readCell(cell, extension, context));
    for (const [index, offset] of offsets.entries()) {
      const unit = prose.text.charCodeAt(index);
      mask.replace(offset, offsets[index + 1] ?? end, unit);
      // The rest of an escape such as `\n` becomes spaces, so that the words on either side count as neighbours.
      if (unit <= Fill.Gap) mask.hide(offset + 1, offsets[index + 1] ?? end);
    }
    return () => Array.from(prose.locked(), ([from, to]): Region => [offsets[from] ?? end, offsets[to] ?? end]);
  });
  return { text: mask.toString(), comments: [], locked: () => lockedByCell.flatMap((locked) => locked()) };
}
