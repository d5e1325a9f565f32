import { wrongType } from '../../base/guards.js';

/** One escape, one bracket expression with the `]` that may follow it, or one count. */
const TOKEN =
  /\\(?:[pPu]\{[^}]*\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|k<|[\s\S])|\[(?:\\[\s\S]|[^\]\\])*\]\]?|\{,\d+\}/g;

/**
 * Syntax of other tools, such as grep, Perl and Python, with what to write instead. JavaScript would read each token as
 * ordinary characters, and the search would silently find nothing.
 */
const FOREIGN: readonly (readonly [token: RegExp, advice: string])[] = [
  [/^\[.*\[([:=.])\^?\w+\1\]|^\[:\w+:\]/, 'Write a class such as \\p{L}, \\d or [a-z]'],
  [
    /^\[(?:\\.|[^[\]\\])*\[(?:\\.|[^\]\\])*\]\]$/,
    'Classes do not nest. Escape the brackets if they are meant as characters',
  ],
  [/^\\[pP]$/, 'Put the property in braces, as in \\p{L}'],
  [/^\\(?![bBdDfnrsStvwW])[a-zA-Z<>]$/, 'Leave out the backslash if the character itself is meant'],
  [/^\{/, 'Give the least count too, as in {0,3}'],
];

function refuseForeignSyntax(pattern: string): void {
  for (const token of pattern.match(TOKEN) ?? []) {
    const advice = FOREIGN.find(([foreign]) => foreign.test(token))?.[1];
    if (advice) throw new RangeError(`pattern has ${token}, which is not JavaScript's syntax. ${advice}.`);
    if (token[0] === '[') refuseForeignSyntax(token.replace(/[[\]]|\{,/g, '_'));
  }
}

/** A string is read with the flag `u`, unless it has an escape such as `\-` that only the older syntax allows. */
function compile(pattern: string): RegExp {
  try {
    return new RegExp(pattern, 'u');
  } catch (error) {
    if (/\\[pPu]\{/.test(pattern)) throw error;
    return new RegExp(pattern);
  }
}

/** The `RegExp` that a caller's pattern stands for. A `RegExp` object means exactly what JavaScript says it does. */
export function expressionOf(pattern: RegExp | string): RegExp {
  if (Object.prototype.toString.call(pattern) === '[object RegExp]') return pattern as RegExp;
  if (typeof pattern !== 'string') throw wrongType('pattern', 'a RegExp or a string', pattern);
  const expression = compile(pattern);
  refuseForeignSyntax(pattern);
  return expression;
}
