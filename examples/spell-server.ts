// A spell-check back end on loopback: npm run server, with PORT to choose the port.
//   curl 'http://127.0.0.1:8080/suggest?word=recieve'
//   curl --data-binary 'Teh text' http://127.0.0.1:8080/check
//   curl --data-binary 'whereis th elove' http://127.0.0.1:8080/correct

import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { englishSpeller } from 'lexomaton/en';
import { englishPairs } from 'lexomaton/en/context';

const MAX_BODY_BYTES = 64 * 1024;
const DRAIN_MILLISECONDS = 5000;
/** Suggesting costs far more than checking, so only the first misspellings of a text get suggestions. */
const MAX_SUGGESTED = 200;

class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

const speller = englishSpeller([], { context: englishPairs() });

async function readText(request: IncomingMessage): Promise<string> {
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

async function answer(request: IncomingMessage): Promise<unknown> {
  const [path, query] = (request.url ?? '').split(/\?(.*)/);
  if (request.method === 'GET' && path === '/suggest') {
    const word = new URLSearchParams(query).get('word');
    if (!word) throw new Refusal(400, 'Give a word: /suggest?word=recieve');
    return { word, correct: speller.check(word), suggestions: speller.suggest(word) };
  }
  if (request.method === 'POST' && path === '/check') {
    const text = await readText(request);
    return speller.checkText(text).map((found, index) => {
      const around = { before: text.slice(0, found.start), after: text.slice(found.end) };
      return index < MAX_SUGGESTED ? { ...found, suggestions: speller.suggest(found.word, around) } : found;
    });
  }
  if (request.method === 'POST' && path === '/correct') {
    const text = await readText(request);
    if (speller.checkText(text).length > MAX_SUGGESTED)
      throw new Refusal(413, `Send at most ${MAX_SUGGESTED} misspellings.`);
    return speller.correct(text);
  }
  throw new Refusal(404, 'Try GET /suggest?word=…, POST /check or POST /correct.');
}

const server = createServer(async (request, response) => {
  response.setHeader('content-type', 'application/json; charset=utf-8');
  try {
    response.end(JSON.stringify(await answer(request)));
  } catch (error) {
    const { status, message } = error instanceof Refusal ? error : { status: 500, message: 'Internal error.' };
    response.writeHead(status).end(JSON.stringify({ error: message }));
    // A client that is cut off while it sends never reads the answer, so the rest is let through, for a while.
    const cutOff = setTimeout(() => request.destroy(), DRAIN_MILLISECONDS);
    request.on('close', () => clearTimeout(cutOff)).resume();
  }
});
server.listen(Number(process.env.PORT ?? 8080), '127.0.0.1', () => {
  console.log(`Listening on http://127.0.0.1:${(server.address() as AddressInfo).port}`);
});
