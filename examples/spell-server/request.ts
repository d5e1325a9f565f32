import type { IncomingMessage } from 'node:http';

const MAX_BODY_BYTES = 64 * 1024;
const MAX_NAME_LENGTH = 100;

export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export type Given = Partial<Record<'word' | 'like' | 'text' | 'query' | 'lang' | 'user' | 'limit' | 'syntax', string>>;

async function bodyOf(request: IncomingMessage): Promise<string> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    length += chunk.length;
    if (length > MAX_BODY_BYTES) throw new Refusal(413, `Send at most ${MAX_BODY_BYTES} bytes.`);
    chunks.push(chunk);
  }
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(Buffer.concat(chunks));
  } catch {
    throw new Refusal(400, 'Send the text as UTF-8.');
  }
}

function entriesIn(json: string): [string, unknown][] {
  try {
    const value: unknown = JSON.parse(json);
    if (value?.constructor === Object) return Object.entries(value);
  } catch {}
  throw new Refusal(400, 'Send a JSON object, such as {"text": "Teh cat"}.');
}

/**
 * `URLSearchParams` turns every bad byte into U+FFFD, which would make two users one, so the query is checked first.
 */
function entriesInQuery(query: string): [string, string][] {
  try {
    decodeURIComponent(query);
    if (/^[ -~]*$/.test(query)) return [...new URLSearchParams(query)];
  } catch {}
  throw new Refusal(400, 'Percent-encode the query as UTF-8, as encodeURIComponent does.');
}

/** The parameters of the query and of a JSON body. Any other body is the `text`. */
export async function parametersOf(request: IncomingMessage, query: string, known: readonly string[]): Promise<Given> {
  const entries: [string, unknown][] = entriesInQuery(query);
  const body = await bodyOf(request);
  if (/^application\/json\b/i.test(request.headers['content-type'] ?? '') && body !== '')
    entries.push(...entriesIn(body));
  else if (body !== '') entries.push(['text', body]);
  const given: Record<string, string> = {};
  for (const [name, value] of entries) {
    if (!known.includes(name))
      throw new Refusal(400, `Unknown parameter "${name}". This route takes: ${known.join(', ') || 'none'}.`);
    if (name in given) throw new Refusal(400, `${name} is given twice.`);
    if (typeof value !== 'string' && !(name === 'limit' && typeof value === 'number'))
      throw new Refusal(400, `${name} must be a string.`);
    given[name] = String(value);
    if (
      name !== 'text' &&
      (given[name].trim() === '' || given[name].length > MAX_NAME_LENGTH || /\p{Cs}/u.test(given[name]))
    )
      throw new Refusal(400, `${name} must have from 1 to ${MAX_NAME_LENGTH} characters.`);
  }
  return given;
}
