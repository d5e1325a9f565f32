// A spell-check back end: npm run server. docs/shipping.md has its routes and its settings.
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { checkAccess, mayListen } from './spell-server/access.js';
import { loadLanguages } from './spell-server/languages.js';
import { Refusal } from './spell-server/request.js';
import { answer } from './spell-server/routes.js';
import { Spellers } from './spell-server/spellers.js';

const DRAIN_MILLISECONDS = 5000;

const {
  HOST = '127.0.0.1',
  PORT = '8080',
  DICTIONARIES = '',
  DATA_DIR = 'user-words',
  CORS_ORIGINS = '',
  API_KEY = '',
} = process.env;
if (!mayListen(HOST, API_KEY)) {
  console.error(`HOST is "${HOST}", which other machines may reach. Set an API_KEY, or use 127.0.0.1.`);
  process.exit(2);
}
const origins = CORS_ORIGINS.split(',').map((origin) => origin.trim());
const spellers = new Spellers(await loadLanguages(DICTIONARIES), DATA_DIR);

const server = createServer(async (request, response) => {
  const { origin } = request.headers;
  response.setHeader('vary', 'origin');
  if (origin && (origins.includes(origin) || origins.includes('*'))) {
    response.setHeader('access-control-allow-origin', origin);
    response.setHeader('access-control-allow-methods', 'GET, POST, PUT, DELETE');
    response.setHeader('access-control-allow-headers', 'authorization, content-type');
  }
  if (request.method === 'OPTIONS') return response.writeHead(204).end();
  response.setHeader('content-type', 'application/json; charset=utf-8');
  try {
    checkAccess(request, API_KEY);
    return response.end(JSON.stringify(await answer(request, spellers)));
  } catch (error) {
    if (!(error instanceof Refusal)) console.error(error);
    const { status, message } = error instanceof Refusal ? error : { status: 500, message: 'Internal error.' };
    if (status === 401) response.setHeader('www-authenticate', 'Bearer');
    // A client that is disconnected while it sends never sees the error, so the rest of its body is drained for a
    // while.
    const cutOff = setTimeout(() => request.complete || request.destroy(), DRAIN_MILLISECONDS);
    request.on('close', () => clearTimeout(cutOff)).resume();
    return response.writeHead(status).end(JSON.stringify({ error: message }));
  }
});
server.listen(Number(PORT), HOST, () => {
  console.log(`Listening on http://${HOST}:${(server.address() as AddressInfo).port}`);
});
