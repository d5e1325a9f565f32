/** Matches one literal character in the source of a regular expression, escaped or not. */
const LITERAL = /([^\\^$.|?*+()[\]{}\ud800-\udfff\ufffd])|\\([\\^$.|?*+()[\]{}/-])|\\([nrt])/uy;
const CONTROLS: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };

/** Whether the pattern has a `|` outside all groups and character classes. */
function hasAlternatives({ source, flags }: RegExp): boolean {
  let groups = 0;
  let classes = 0;
  for (const token of source.match(/\\.|./gs) ?? []) {
    if (token === '[') classes = flags.includes('v') ? classes + 1 : 1;
    else if (classes > 0) classes -= token === ']' ? 1 : 0;
    else if (token === '(') groups++;
    else if (token === ')') groups--;
    else if (token === '|' && groups === 0) return true;
  }
  return false;
}

/**
 * A string that every match of `pattern` starts with. It may be shorter than possible, and is empty in doubtful cases.
 */
export function literalPrefix(pattern: RegExp): string {
  // A search that resumes inside a surrogate pair may match from before that point.
  const resumes = pattern.global && pattern.lastIndex !== 0;
  if (pattern.ignoreCase || pattern.sticky || resumes || hasAlternatives(pattern)) return '';
  const { source } = pattern;
  let prefix = '';
  LITERAL.lastIndex = /^(\^|\\b)*/.exec(source)?.[0].length ?? 0;
  for (let found = LITERAL.exec(source); found !== null; found = LITERAL.exec(source)) {
    if (/[?*{]/.test(source.charAt(LITERAL.lastIndex))) break;
    prefix += found[1] ?? found[2] ?? CONTROLS[found[3]];
  }
  return prefix;
}
