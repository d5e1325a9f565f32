// A minimal JavaScript lexer. It finds comments and matching braces, and skips strings, templates and regular
// expressions.
import type { Region } from '../mask.js';

const TOKEN =
  /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|"[^"\\\n]*(?:\\[\s\S][^"\\\n]*)*"|(?<![\p{L}\d])'[^'\\\n]*(?:\\[\s\S][^'\\\n]*)*'|(?<=\b(?:from|import|return|case))'[^'\n]*'|[`{}/]/gu;
const IN_TEMPLATE = /\\[\s\S]|`|\$\{/g;
const REGULAR_EXPRESSION = /\/(?:[^\\/[\n]|\\.|\[(?:[^\\\]\n]|\\.){0,200}\]){1,1000}\//y;
/** A slash after one of these starts a regular expression. `<` is left out, since `</` closes a JSX tag. */
const BEFORE_OPERAND = /(?:^|[-+*%(,=:[!&|?{;]|=>|\b(?:return|typeof|case))\s*$/;

export interface ScriptOutline {
  readonly comments: Region[];
  /** With `endsAtBrace`, the offset after the brace that closes the first one. Undefined if it is never closed. */
  readonly end: number | undefined;
}

/** Scans JavaScript or TypeScript from an offset to its end or, with `endsAtBrace`, until its first brace is closed. */
export function readScript(source: string, from: number, endsAtBrace: boolean): ScriptOutline {
  const comments: Region[] = [];
  // For each open brace: whether it is the `${` of a template.
  const braces: boolean[] = [];
  TOKEN.lastIndex = from;
  for (let found = TOKEN.exec(source); found !== null; found = TOKEN.exec(source)) {
    const { 0: token, index } = found;
    if (token === '{') braces.push(false);
    else if (token === '`' || (token === '}' && braces.pop()))
      TOKEN.lastIndex = skipTemplate(source, index + 1, braces);
    else if (token === '}' && endsAtBrace && braces.length === 0) return { comments, end: index + 1 };
    else if (token === '/' && BEFORE_OPERAND.test(source.slice(Math.max(0, index - 24), index))) {
      REGULAR_EXPRESSION.lastIndex = index;
      if (REGULAR_EXPRESSION.test(source)) TOKEN.lastIndex = REGULAR_EXPRESSION.lastIndex;
    } else if (token.startsWith('//') && source[index - 1] === ':') TOKEN.lastIndex = index + 2;
    else if (token.length > 1 && token[0] === '/') comments.push([index, index + token.length]);
  }
  return { comments, end: undefined };
}

/** Returns the offset after the end of a template, or after its next `${`. */
function skipTemplate(source: string, from: number, braces: boolean[]): number {
  IN_TEMPLATE.lastIndex = from;
  for (let found = IN_TEMPLATE.exec(source); found !== null; found = IN_TEMPLATE.exec(source)) {
    if (found[0] === '${') braces.push(true);
    if (found[0][0] !== '\\') return IN_TEMPLATE.lastIndex;
  }
  return source.length;
}
