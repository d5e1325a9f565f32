// Builds the demo's static files in memory, and serves them on loopback. Start it with `npm run demo`, and set PORT
// to choose the port.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { encodeDawg } from 'lexomaton';
import { englishDawg } from 'lexomaton/en';
import { englishPairs } from 'lexomaton/en/context';

/** A strict content security policy, which shows that the library needs no `eval` and contacts no other site. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "connect-src 'self'",
  "img-src 'self'",
  "base-uri 'none'",
  "require-trusted-types-for 'script'",
].join('; ');

const beside = (name: string): string => fileURLToPath(new URL(name, import.meta.url));
const define = { ENGLISH_BYTES: String(encodeDawg(englishDawg()).length) };
const bundle = (name: string): Uint8Array =>
  buildSync({ entryPoints: [beside(name)], bundle: true, minify: true, format: 'esm', write: false, define })
    .outputFiles[0].contents;

const FILES = new Map<string, readonly [type: string, body: Uint8Array | string]>([
  ['/', ['text/html; charset=utf-8', readFileSync(beside('index.html'))]],
  ['/style.css', ['text/css', readFileSync(beside('style.css'))]],
  ['/page.js', ['text/javascript', bundle('page.ts')]],
  ['/compiler.js', ['text/javascript', bundle('compiler.ts')]],
  ['/pairs.dawg', ['application/octet-stream', encodeDawg(englishPairs())]],
  ['/favicon.ico', ['image/x-icon', '']],
]);

const server = createServer((request, response) => {
  const file = FILES.get(request.url?.split('?')[0] ?? '');
  const [type, body] = file ?? ['text/plain', 'Not found'];
  response.writeHead(file ? 200 : 404, { 'content-type': type, 'content-security-policy': POLICY }).end(body);
});
server.listen(Number(process.env.PORT ?? 8000), '127.0.0.1', () => {
  console.log(`The demo is at http://127.0.0.1:${(server.address() as AddressInfo).port}`);
});
