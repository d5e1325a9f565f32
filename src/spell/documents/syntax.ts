// Chooses how to read a document, from its file name or else from its first characters.

export const SYNTAXES = ['text', 'markdown', 'mdx', 'html', 'notebook', 'code'] as const;
/** The formats that have a reader. */
export type Syntax = (typeof SYNTAXES)[number];

const BY_NAME: readonly (readonly [RegExp, Syntax])[] = [
  [/\.(md|markdown|mdown|mkd)$/i, 'markdown'],
  [/\.mdx$/i, 'mdx'],
  [/\.(html?|xhtml)$/i, 'html'],
  [/\.ipynb$/i, 'notebook'],
  [
    /\.([cm]?[jt]sx?|json[5c]?|vue|svelte|astro|s?css|sass|less|ya?ml|toml|ini|cfg|conf|xml|svg|graphql|proto|sql|tf)$/i,
    'code',
  ],
  [
    /\.(pyi?|rb|php|p[lm]|lua|r|jl|(ba|z|fi)?sh|ps1|bat|cmd|[ch](pp|xx|c|h)?|mm?|cs|fs|go|rs|zig|java|kts?|scala|groovy|gradle|swift|dart|exs?|erl|hs|clj|ml|cmake|mk)$/i,
    'code',
  ],
  [/^(makefile|dockerfile|gemfile|rakefile|cmakelists\.txt|(requirements|constraints)[\w.-]*\.txt|\.\w+)$/i, 'code'],
];

const HTML_START = /^\s*<(!doctype html|html[\s>])/i;
/** A declaration, or a start tag that has an attribute. A bare `<word>` may well open a line of plain text. */
export const XML_START = /^\s*<(\?xml\s|!DOCTYPE\s|[\w:.-]+\s+[\w:.-]+=["'])/;
const JSON_START = /^\s*(\[\s*)?\{\s*"[^"\n]*"\s*:/;

const PROSE_NAME = /\.(txt|text)$|^(readme|changelog|changes|news|contributing|install|todo)$/i;
const MARKUP_NAME = /\.(rst|tex|latex|adoc|asciidoc|org|textile|[rq]md)$/i;
const DATA_NAME = /\.(bib|[ct]sv|patch|diff|pot?|rtf|dic|aff)$/i;

/** Drops the folder, and the `.gz` of a compressed file. */
export const fileNameOf = (path: string): string => path.replace(/^.*[\\/]|\.gz$/gs, '');

export const syntaxByName = (name: string): Syntax | undefined => BY_NAME.find(([pattern]) => pattern.test(name))?.[1];

/** For a file whose name says nothing. Scripts, XML and JSON go under many extensions. */
export function syntaxByStart(start: string): Syntax {
  if (HTML_START.test(start)) return 'html';
  return start.startsWith('#!') || XML_START.test(start) || JSON_START.test(start) ? 'code' : 'text';
}

/** What a file that is read as plain text holds. `markup` and `data` are formats for which there is no reader. */
export type PlainTextKind = 'prose' | 'markup' | 'data' | 'unknown';

export function plainTextKind(name: string): PlainTextKind {
  if (PROSE_NAME.test(name)) return 'prose';
  if (MARKUP_NAME.test(name)) return 'markup';
  return DATA_NAME.test(name) ? 'data' : 'unknown';
}
