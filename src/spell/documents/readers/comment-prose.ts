// Separates the prose of comments from the code that they quote and from the orders that they give to tools.
import { lineBefore } from '../code-context.js';
import { findRegions, outside, type Region } from '../mask.js';

/** An example that is never closed runs to the end of the comment. */
const between = (open: string, close: string): string => String.raw`${open}[\s\S]*?(?:${close}|(?![\s\S]))`;
const COMMENT_MARK = String.raw`^[ \t]*(?:#+|//+|/\*+|--|;+|%+|<!--)`;

const CODE_IN_COMMENT = new RegExp(
  [
    // Blocks of code, as Markdown, Javadoc, .NET, Scaladoc, Haddock, Doxygen and GTK-Doc mark them.
    between('```', '```'),
    between('~~~', '~~~'),
    between(String.raw`<(?<tag>pre|PRE|code|CODE|tt|c|kbd|samp|example)(?:\s[^<>]{0,200})?>`, String.raw`</\k<tag>>`),
    between(String.raw`\{\{\{`, String.raw`\}\}\}`),
    between(String.raw`\{@(?:code|literal|snippet)\b`, String.raw`\}`),
    between(String.raw`[@\\](?:code|verbatim)\b`, String.raw`[@\\]end(?:code|verbatim)`),
    between(String.raw`\|\[`, String.raw`\]\|`),
    // Everything under a label that announces an example, or after reStructuredText's `::`.
    String.raw`(?:@example|^\W*(?:\w+ )?(?:[Oo]utput|[Ee]xamples?|[Uu]sage):|^.*::[ \t]*\r?$|\.\. (?:code|code-block|sourcecode)::)[\s\S]*`,
    // Inline code, and the name after a tag such as `@param`.
    '`[^`\\n]*`',
    String.raw`\{[^{}\n]*\}`,
    String.raw`[@\\:](?:t?param|arg|prop|typedef|template|see|link|throws|var|type|name)\w* +(?:\{[^\n]{0,200}\} +)?\S+`,
  ].join('|'),
  'gm',
);

const CODE_LINE = new RegExp(
  [
    // A statement, a line of markup, or a line at a prompt.
    String.raw`^(?=.*(?:[;{}][ \t]*\r?$| = |</|>>> )).*`,
    String.raw`^[ \t]*(?:#|//+|\*)?[ \t]*\$ .*`,
    // Go sets code off by a tab after the mark.
    String.raw`^[ \t]*//\t.*`,
    // A tool's directive has no space after a `#`, or capitals or a symbol right after another mark: `#PBS`,
    // `//go:build`.
    String.raw`^[ \t]*(?:#[^\s#':]|(?://|--)(?:[A-Z]{2}|[+@#$]|(?:export|extern|line|nolint|noinspection|sys)\b)).*`,
    // Or it starts with a lower-case name that has punctuation in it: `# pylint: disable`, `// eslint-disable-line`.
    String.raw`${COMMENT_MARK}[ \t]*(?!(?:todo|note|fixme|hack|warning):)(?:[a-z][\w.-]*[:=]|[a-z][\w-]*-(?:disable|enable|ignore|env)\b|[+@]\S*[:=-]|-\*-|\+build\b).*`,
    // Or it starts with a tool's name and a verb: `# shellcheck disable`, `/* istanbul ignore next */`.
    String.raw`${COMMENT_MARK}[ \t]*(?:[a-z]\w* (?:disable|enable|ignore|source)\b|(?:globals?|exported|eslint|jshint|jslint|noinspection|noqa|NOLINT\w*|NOSONAR)\b).*`,
  ].join('|'),
  'gm',
);
const QUOTE = /["`]|'(?![a-z])/;
const MAX_GAP = 200;

/** A comment that has a quote, after code that has one, may be the inside of a string that was misread. */
function isSurelyComment(source: string, [start, end]: Region): boolean {
  if (/^("""|''')/.test(source.slice(start, start + 3))) return true;
  return !(/["'`]/.test(lineBefore(source, start)) && QUOTE.test(source.slice(start, end)));
}

/** Joins the comments on consecutive lines, so that an example can span them. */
function joinAdjacent(source: string, comments: readonly Region[]): Region[] {
  const blocks: [number, number][] = [];
  for (const [start, end] of comments) {
    const last = blocks[blocks.length - 1];
    if (last && start - last[1] < MAX_GAP && /^\r?\n[ \t]*$/.test(source.slice(last[1], start))) last[1] = end;
    else blocks.push([start, end]);
  }
  return blocks;
}

/** The regions of source code that must not change: everything but the prose of its comments. */
export function findLockedRegions(source: string, comments: readonly Region[]): Region[] {
  const blocks = joinAdjacent(
    source,
    comments.filter((comment) => isSurelyComment(source, comment)),
  );
  const code = blocks.flatMap(([start, end]) =>
    [CODE_IN_COMMENT, CODE_LINE].flatMap((pattern) => findRegions(source.slice(start, end), pattern, start)),
  );
  return [...outside(blocks, source.length), ...code];
}
