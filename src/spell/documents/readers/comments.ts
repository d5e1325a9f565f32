// Finds the comments of source code. Each language is described by a pattern for its comments and one for its strings,
// which are matched only so that a comment mark inside a string is skipped. A string that is never closed runs to the
// end of the file, so a mistake in a pattern leaves words unchanged.
import { findRegions, type Region } from '../mask.js';
import { syntaxByName, XML_START } from '../syntax.js';
import { readScript } from './javascript.js';

const END = String.raw`(?![\s\S])`;
const upTo = (close: string): string => String.raw`[\s\S]*?(?:${close}|${END})`;
const quoted = (mark: string): string => String.raw`${mark}[^${mark}\\]*(?:\\[\s\S][^${mark}\\]*)*(?:${mark}|${END})`;
const onOneLine = (mark: string): string => String.raw`${mark}[^${mark}\\\n]*(?:\\[\s\S][^${mark}\\\n]*)*${mark}?`;

const SLASHES = String.raw`(?<![^\s;])//.*`;
const STARS = String.raw`/\*${upTo(String.raw`\*/`)}`;
const HASH = String.raw`(?<!\S)#.*`;
const DASHES = String.raw`(?<!\S)--.*`;
const TRIPLES = `"""${upTo('"""')}|'''${upTo("'''")}`;
/** A Python docstring: a string at the top of a file, or the first statement of a function or a class. */
const DOCSTRING = String.raw`(?="""|''')(?<=(?:(?<![\s\S])(?:\s*#.*\n){0,20}\s{0,200}|(?:\)(?: *->[^\n]{1,200})?|^ *class \w+): *\r?\n\s{0,200})r?)(?:${TRIPLES})`;
const CHARACTER = String.raw`'(?:[^'\\\n]|\\[^\n][^'\n]{0,9})'`;
const HEREDOC = String.raw`<<<?[-~]? ?['"\\]?(?<label>[A-Za-z_]\w*)${upTo(String.raw`^[ \t]*\k<label>\b`)}`;
/** The raw strings of C++, Rust, Swift, C# and Go. */
const RAW = [
  String.raw`R"(?<fence>\w*)\(${upTo(String.raw`\)\k<fence>"`)}`,
  String.raw`(?:\bb?r(?<hashes>#*)|(?<swift>#+))"${upTo(String.raw`"\k<hashes>\k<swift>`)}`,
  `@\\$?"${upTo('"(?!")(?<!""|\\$")')}`,
  `\`${upTo('`')}`,
].join('|');
/** A block scalar, which is the lines under `key: |`, or a quoted value. */
const YAML_STRINGS = String.raw`^(?<indent> *)[^\s#].*?(?<= )[|>][-+\d]*(?: +#.*| *)\r?\n(?:(?:\k<indent> .*| *)\r?\n)*(?:\k<indent> .*)?|(?<=^|[-:,[{] {0,9})(?:${quoted('"')}|'${upTo("'")})`;
const SHELL_STRINGS = String.raw`\\[\s\S]|${HEREDOC}|${quoted('"')}|${quoted('`')}`;

/** The first row whose names match is used. */
const LANGUAGES: readonly (readonly [names: RegExp, comments: string, strings: string])[] = [
  [/\.pyi?$/i, `${HASH}|${DOCSTRING}`, `${TRIPLES}|${onOneLine('"')}|${onOneLine("'")}`],
  [/\.(toml|jl|exs?|graphql)$/i, HASH, `${TRIPLES}|${onOneLine('"')}|${onOneLine("'")}`],
  [/\.ya?ml$/i, HASH, YAML_STRINGS],
  [/\.(ba|z|fi)?sh$|^dockerfile$/i, HASH, `${SHELL_STRINGS}|'${upTo("'")}`],
  [
    /\.(rb|p[lm]|r|ps1|tf|cmake|mk|txt)$|^(make|gem|rake)file$/i,
    HASH,
    `${SHELL_STRINGS}|${quoted("'")}|^__END__[\\s\\S]*`,
  ],
  [/\.php$/i, `${SLASHES}|${STARS}|${HASH}`, `${SHELL_STRINGS}|${quoted("'")}|(?:\\?>|(?<![\\s\\S]))${upTo('<\\?')}`],
  [/\.(rs|scala|fs)$/i, `${SLASHES}|${STARS}`, `${RAW}|${TRIPLES}|${quoted('"')}|${CHARACTER}`],
  [
    /\.([ch](pp|xx|c|h)?|mm?|cs|go|java|kts?|groovy|gradle|swift|dart|proto|scss|sass|less)$/i,
    `${SLASHES}|${STARS}`,
    `${RAW}|${TRIPLES}|${quoted('"')}|${onOneLine("'")}`,
  ],
  [/\.zig$/i, SLASHES, String.raw`\\\\.*|${onOneLine('"')}|${CHARACTER}`],
  [/\.css$/i, STARS, `${onOneLine('"')}|${onOneLine("'")}`],
  [
    /\.sql$/i,
    `${DASHES}|${STARS}`,
    String.raw`'${upTo("'")}|"${upTo('"')}|(?<tag>\$\w*\$)${upTo(String.raw`\k<tag>`)}`,
  ],
  [
    /\.lua$/i,
    DASHES,
    String.raw`\[(?<level>=*)\[${upTo(String.raw`\]\k<level>\]`)}|${onOneLine('"')}|${onOneLine("'")}`,
  ],
  [/\.hs$/i, DASHES, `${quoted('"')}|${CHARACTER}`],
  [/\.erl$/i, '%.*', String.raw`\$.|${quoted('"')}|${onOneLine("'")}`],
  [/\.clj$/i, ';.*', String.raw`\\.|${quoted('"')}`],
  [/\.ml$/i, String.raw`\(\*${upTo(String.raw`\*\)`)}`, `${quoted('"')}|${CHARACTER}`],
  [/\.(bat|cmd)$/i, '^(?:rem|REM|::) .*', quoted('"')],
  [/\.(ini|cfg|conf)$|^\.\w+$/i, '^[#;].*', onOneLine('"')],
  [
    /\.(xml|svg|vue|svelte|astro)$/i,
    `<!--${upTo('-->')}`,
    String.raw`<!\[CDATA\[${upTo(String.raw`\]\]>`)}|<script\b${upTo('</script')}|=${quoted('"')}`,
  ],
  [
    /(?:)/,
    String.raw`${SLASHES}|${STARS}|(?<!\S)# .*`,
    `${HEREDOC}|${TRIPLES}|${quoted('"')}|${quoted('`')}|${quoted("'")}`,
  ],
];

const JAVASCRIPT = /\.([cm]?[jt]sx?|json[5c]?)$/i;
const SCRIPT_ELEMENT = /(?<=<script\b[^<>]{0,200}>)[\s\S]*?(?=<\/script|$)/g;

/**
 * The comments, in order. The file's name tells the language. An unknown language is assumed to have every kind of
 * string.
 */
export function findComments(source: string, name: string): Region[] {
  if (JAVASCRIPT.test(name)) return readScript(source, 0, false).comments;
  const byContent = XML_START.test(source) && syntaxByName(name) === undefined ? '.xml' : name;
  const [, comments, strings] = LANGUAGES.find(([names]) => names.test(byContent)) as (typeof LANGUAGES)[number];
  const found: Region[] = [];
  for (const { groups, index } of source.matchAll(new RegExp(`(?<comment>${comments})|${strings}`, 'gm')))
    if (groups?.comment) found.push([index, index + groups.comment.length]);
  for (const [start, end] of /\.(vue|svelte|astro)$/i.test(name) ? findRegions(source, SCRIPT_ELEMENT) : [])
    for (const [from, to] of readScript(source.slice(start, end), 0, false).comments)
      found.push([start + from, start + to]);
  return found.sort(([a], [b]) => a - b);
}
