// The prose of software documentation, which is full of right words that no dictionary has.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { CODESPELL } from '../data/misspellings.js';
import { unpackDebian, unpackNpm } from '../data/packages.js';

const DOCUMENT = /\.(md|mdx|rst|txt)(\.gz)?$/;
const NOT_PROSE = /(CMakeLists|requirements|lorem_ipsum)\.txt$/;
/** Fenced code, asciidoc listings, HTML comments and preformatted HTML. */
const CODE_BLOCK =
  /^[ \t]*(```|~~~)[\s\S]*?^[ \t]*\1|\n\n(-{4,})\n[\s\S]*?\n\2\n|<!--[\s\S]*?-->|<pre[\s\S]*?<\/pre>/gm;
/** Inline code, with its reStructuredText role if it has one, then HTML tags, link targets and addresses. */
const INLINE_CODE = /(:[\w:-]+:)?(`+)[^`]+\2_*|<code>.*?<\/code>|<[^<>]+>|(?<=\])\([^()]*\)|\w+:\/\/\S+/g;
/** Indented code, a reStructuredText directive, a doctest, a table, a shell prompt or a link definition. */
const CODE_PARAGRAPH = /^( {4}|\t|\s*(\.\. |>>>|[|+$]|\[.*\]:))|[{};]$/;
const EMPHASIS = /(\*+)([^*\s][^*]*)\1/g;
const MIN_WORDS = 5;

/** The paragraphs of a Markdown, reStructuredText or plain document, each on one line and without its code. */
export function paragraphsOf(document: string): string[] {
  const blocks = document
    .replaceAll('\r', '')
    .replace(CODE_BLOCK, '\n\n')
    .split(/\n\s*\n/);
  const isLiteral = (index: number): boolean => /^\s/.test(blocks[index]) && /::|^\s/.test(blocks[index - 1] ?? '');
  return blocks
    .filter((block, index) => !CODE_PARAGRAPH.test(block) && !isLiteral(index))
    .map((block) => block.replace(/\s+/g, ' ').replace(INLINE_CODE, ' ').replace(EMPHASIS, '$2'))
    .map((block) => block.replace(/ +/g, ' ').trim())
    .filter((paragraph) => paragraph.split(' ').filter((word) => /^[a-z]+$/.test(word)).length >= MIN_WORDS);
}

/** The distinct paragraphs of the documents under a folder whose paths match `wanted`. */
export function proseIn(folder: string, wanted = DOCUMENT): string[] {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => wanted.test(name) && !NOT_PROSE.test(name))
    .sort()
    .map((name) => join(folder, name))
    .filter((path) => statSync(path, { throwIfNoEntry: false })?.isFile());
  const textOf = (path: string): string =>
    (path.endsWith('.gz') ? gunzipSync(readFileSync(path)) : readFileSync(path)).toString();
  return [...new Set(paths.flatMap((path) => paragraphsOf(textOf(path))))];
}

/** The words that codespell corrects, in lower case. Documents have real typos, and correcting those does no harm. */
export const knownTypos = (): Set<string> =>
  new Set(readFileSync(unpackDebian('codespell') + CODESPELL, 'utf8').match(/^.+?(?=->)/gm));

const debian = (name: string) => (): string[] => proseIn(unpackDebian(name));

/** The projects that the model is fitted on. The READMEs are those of the packages that bench/package-lock.json pins. */
export const FITTED_PROJECTS: Readonly<Record<string, () => string[]>> = {
  Python: debian('python3.11-doc'),
  Git: debian('git-doc'),
  'Node.js': debian('nodejs-doc'),
  CMake: debian('cmake-doc'),
  Celery: debian('python-celery-doc'),
  Sphinx: debian('sphinx-doc'),
  pytest: debian('python-pytest-doc'),
  Docker: debian('docker-doc'),
  'AI SDK': () => proseIn(join(unpackNpm('ai', '6.0.347'), 'docs')),
  READMEs: () => proseIn('bench/node_modules', /readme\.md$/i),
};

export const HELD_OUT_PROJECTS: Readonly<Record<string, () => string[]>> = {
  Flask: debian('python-flask-doc'),
  aiohttp: debian('python-aiohttp-doc'),
  Clang: debian('clang-14-doc'),
  npm: debian('npm'),
};
