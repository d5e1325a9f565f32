export interface JsonToken {
  readonly text: string;
  readonly start: number;
}

/** Strings, single marks and runs of anything else. Strings are scanned by hand, since a long one overflows a pattern. */
export function* tokensOf(json: string): Generator<JsonToken> {
  const next = /[[\]{}:,"]|[^\s[\]{}:,"]+/g;
  for (let found = next.exec(json); found !== null; found = next.exec(json)) {
    if (found[0] === '"') {
      let end = next.lastIndex;
      while (end < json.length && json[end] !== '"' && json[end] !== '\n') end += json[end] === '\\' ? 2 : 1;
      next.lastIndex = end + 1;
    }
    yield { text: json.slice(found.index, next.lastIndex), start: found.index };
  }
}

export function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** Where a text stops being JSON. Engines do not all say. A comma with nothing after it is blamed itself. */
export function offsetOfMistake(json: string): number {
  const closers: string[] = [];
  let wanted: 'value' | 'key' | 'colon' | 'end' = 'value';
  let previous: JsonToken = { text: '', start: 0 };
  for (const token of tokensOf(json)) {
    const { text } = token;
    const closer = closers[closers.length - 1];
    if (text === closer && previous.text === ',') return previous.start;
    if (text === closer && (wanted === 'end' || previous.text === '[' || previous.text === '{')) {
      closers.pop();
      wanted = 'end';
    } else if (wanted === 'end' && text === ',' && closer !== undefined) wanted = closer === '}' ? 'key' : 'value';
    else if (wanted === 'key' && text.startsWith('"') && isJson(text)) wanted = 'colon';
    else if (wanted === 'colon' && text === ':') wanted = 'value';
    else if (wanted === 'value' && (text === '[' || text === '{')) {
      closers.push(text === '[' ? ']' : '}');
      wanted = text === '[' ? 'value' : 'key';
    } else if (wanted === 'value' && isJson(text)) wanted = 'end';
    else return token.start;
    previous = token;
  }
  return previous.start;
}

/** Where a key of the outermost object stands, with its value. The text need not be valid. */
export function spanOfMember(json: string, key: string): [start: number, end: number] | undefined {
  let depth = 0;
  let start: number | undefined;
  let previous: JsonToken = { text: '', start: 0 };
  for (const token of tokensOf(json)) {
    if (depth === 1 && start !== undefined && (token.text === ',' || token.text === '}')) return [start, token.start];
    if (depth === 1 && token.text === ':' && previous.text === JSON.stringify(key)) start = previous.start;
    depth += Number('{['.includes(token.text)) - Number('}]'.includes(token.text));
    previous = token;
  }
  return start === undefined ? undefined : [start, json.length];
}
