export type Assertion = '^' | '$' | '\\b' | '\\B';

/**
 * The syntax tree of a regular expression. A `character` keeps its source, such as `a`, `\d` or `[^x]`, so that the
 * JavaScript engine can decide what it matches.
 */
export type Pattern =
  | { readonly kind: 'character'; readonly source: string }
  | { readonly kind: 'assertion'; readonly assertion: Assertion }
  | { readonly kind: 'sequence' | 'choice'; readonly parts: readonly Pattern[] }
  | { readonly kind: 'repeat'; readonly part: Pattern; readonly min: number; readonly max: number };

const MAX_NESTING = 200;
const CHARACTER = /\[(?:\\[\s\S]|[^\]\\])*\]|\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|0[0-7]{0,2}|[^c])|[\s\S]/y;
const UNICODE_CHARACTER = /\\[pPu]\{[^}]*\}|\\u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w|[\ud800-\udbff][\udc00-\udfff]/y;
const QUANTIFIER = /(?:([*+?])|\{(\d+)(,?)(\d*)\})\??/y;
const REFUSED: readonly (readonly [RegExp, string])[] = [
  [/\\[1-9]|\\k</y, 'a back-reference'],
  [/\(\?<?[=!]/y, 'look-around (a look-ahead or look-behind)'],
  [/\(\?[^:<]/y, 'a group with flags of its own'],
];

/** Parses an expression that the engine has already found well formed. */
export function parse({ source, unicode }: RegExp): Pattern {
  let position = 0;
  const take = (token: RegExp): RegExpExecArray | null => {
    token.lastIndex = position;
    const match = token.exec(source);
    if (match !== null) position = token.lastIndex;
    return match;
  };

  function choice(depth: number): Pattern {
    if (depth > MAX_NESTING) throw new RangeError(`pattern has groups nested more than ${MAX_NESTING} deep`);
    const branches: Pattern[] = [];
    do {
      const parts: Pattern[] = [];
      while (position < source.length && !'|)'.includes(source[position])) parts.push(repeated(atom(depth)));
      branches.push({ kind: 'sequence', parts });
    } while (source[position++] === '|');
    return { kind: 'choice', parts: branches };
  }

  function atom(depth: number): Pattern {
    for (const [token, name] of REFUSED) {
      if (take(token)) throw new RangeError(`pattern has ${name}, which RegExpAutomaton does not support: /${source}/`);
    }
    if (take(/\((?:\?:|\?<[^>]*>)?/y)) return choice(depth + 1);
    const assertion = take(/[$^]|\\[bB]/y);
    if (assertion) return { kind: 'assertion', assertion: assertion[0] as Assertion };
    const [text] = ((unicode && take(UNICODE_CHARACTER)) || take(CHARACTER)) as RegExpExecArray;
    // The backslash of a `\c` with no letter after it stands for itself.
    return { kind: 'character', source: text === '\\' ? '\\\\' : text };
  }

  function repeated(part: Pattern): Pattern {
    const quantifier = take(QUANTIFIER);
    if (quantifier === null) return part;
    const [, sign, least, comma, most] = quantifier;
    if (sign) return { kind: 'repeat', part, min: sign === '+' ? 1 : 0, max: sign === '?' ? 1 : Infinity };
    return { kind: 'repeat', part, min: Number(least), max: Number(comma ? most || Infinity : least) };
  }

  return choice(0);
}

/** The pattern that matches the reverse of each string that `pattern` matches. */
export function mirrorOf(pattern: Pattern): Pattern {
  switch (pattern.kind) {
    case 'character':
      return pattern;
    case 'assertion':
      return {
        ...pattern,
        assertion: pattern.assertion === '^' ? '$' : pattern.assertion === '$' ? '^' : pattern.assertion,
      };
    case 'repeat':
      return { ...pattern, part: mirrorOf(pattern.part) };
    default:
      return { ...pattern, parts: pattern.parts.map(mirrorOf).reverse() };
  }
}

/** Whether every match starts with a literal character, in which case a search skips most of a graph. */
export function hasFixedStart(pattern: Pattern): boolean {
  switch (pattern.kind) {
    case 'character':
      return !'.[\\'.includes(pattern.source[0]);
    case 'assertion':
      return false;
    case 'repeat':
      return pattern.min > 0 && hasFixedStart(pattern.part);
    case 'choice':
      return pattern.parts.every(hasFixedStart);
    case 'sequence': {
      const first = pattern.parts.find(({ kind }) => kind !== 'assertion');
      return first !== undefined && hasFixedStart(first);
    }
  }
}
