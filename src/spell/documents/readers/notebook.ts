import { isJson, tokensOf } from '../../../word-list/json-tokens.js';
import { Fill, Mask, outside, type Prose, plainProse, type Region } from '../mask.js';
import type { Setting } from '../setting.js';
import { lockedIn, proseOf as proseOfCode } from './code.js';
import { commentsOf } from './comments.js';
import { proseOf as proseOfMarkdown } from './markdown.js';

interface NotebookCell {
  type: string;
  text: string;
  /** Where each unit of the text starts in the file. */
  readonly offsets: number[];
  /** Where the text ends in the file. */
  end: number;
}

const ENDINGS: Readonly<Record<string, string>> = {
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

function addString(cell: NotebookCell, json: string, start: number): void {
  cell.text += JSON.parse(json);
  cell.end = start + json.length - 1;
  for (let index = 1; index < json.length - 1; index += json[index] !== '\\' ? 1 : json[index + 1] === 'u' ? 6 : 2)
    cell.offsets.push(start + index);
}

/** Of valid JSON. `JSON.parse` would not say where they are. */
function contentsOf(source: string): { cells: NotebookCell[]; language: string } {
  const cells: NotebookCell[] = [];
  let language = '';
  /** The key at hand in each open object, and nothing for an array. */
  const path: string[] = [];
  let previous = { text: '', start: 0 };
  for (const token of tokensOf(source)) {
    const { text } = token;
    if (text === ':') path[path.length - 1] = JSON.parse(previous.text);
    else if (previous.text[0] === '"' && path.length <= 4) {
      const key = path.join('/');
      const cell = cells.at(-1);
      if (cell && key === 'cells//cell_type') cell.type = JSON.parse(previous.text);
      else if (cell && /^cells\/\/source\/?$/.test(key)) addString(cell, previous.text, previous.start);
      else if (/^metadata\/(kernelspec\/language|language_info\/name)$/.test(key)) language = JSON.parse(previous.text);
    }
    if (text === '{' && path.length === 2 && path[0] === 'cells')
      cells.push({ type: '', text: '', offsets: [], end: 0 });
    if (text === '{' || text === '[') path.push('');
    else if (text === '}' || text === ']') path.pop();
    previous = token;
  }
  return { cells, language: language.toLowerCase() };
}

function proseOfCell({ type, text }: NotebookCell, ending: string, setting: Setting): Prose {
  if (type === 'markdown') return proseOfMarkdown(text, setting);
  if (type !== 'code') return { ...plainProse(text), locked: () => [[0, text.length]] };
  const comments = commentsOf(text, `cell${ending}`);
  const mask = new Mask(text);
  for (const region of outside(comments, text.length)) mask.hide(...region);
  return { text: mask.toString(), comments, locked: () => lockedIn(text, comments) };
}

/** The Markdown cells of a Jupyter notebook and the comments of its code, where they stand in the JSON. */
export function proseOf(source: string, setting: Setting): Prose {
  const { cells, language } = isJson(source) ? contentsOf(source) : { cells: [], language: '' };
  if (cells.length === 0 && !/"cells":\s*\[\s*\]/.test(source))
    return { text: proseOfCode(source, setting).text, locked: () => [[0, source.length]] };
  const mask = new Mask(source);
  mask.hide(0, source.length);
  const ending = Object.hasOwn(ENDINGS, language) ? ENDINGS[language] : '.py';
  const lockers = cells.map((cell) => {
    const { text, offsets, end } = cell;
    const prose = setting.directives.follow(text, proseOfCell(cell, ending, setting));
    for (const [index, offset] of offsets.entries()) {
      const unit = prose.text.charCodeAt(index);
      mask.replace(offset, offsets[index + 1] ?? end, unit);
      // After white space a gap serves as well, and lets the words on either side be neighbours.
      if (unit <= Fill.Gap) mask.hide(offset + 1, offsets[index + 1] ?? end);
    }
    return () => Array.from(prose.locked(), ([from, to]): Region => [offsets[from] ?? end, offsets[to] ?? end]);
  });
  return { text: mask.toString(), comments: [], locked: () => lockers.flatMap((locker) => locker()) };
}
