// npm run bench:server
// Loads the example server over loopback, as users who each have words of their own.
import { execFileSync } from 'node:child_process';
import { Agent, request } from 'node:http';
import { buildSync } from 'esbuild';
import { textsOf } from '../scripts/data/libreoffice.js';
import { ENTRY_POINTS } from '../scripts/entry-points.js';
import { folderWith } from '../test/support/files.js';
import { seeded } from '../test/support/random.js';
import { withServer } from '../test/support/server.js';
import { typos } from './support/lists.js';
import { runSections } from './support/sections.js';
import { table, time, whole } from './support/table.js';

const USERS = 10_000;
const CONNECTIONS = 16;

type Request = readonly [method: string, path: string, body?: string];

const agent = new Agent({ keepAlive: true, maxSockets: CONNECTIONS });

function send(origin: string, [method, path, body]: Request): Promise<void> {
  return new Promise((resolve, reject) => {
    request(origin + path, { method, agent }, (response) => {
      if (response.statusCode !== 200) reject(new Error(`${path} gave ${response.statusCode}`));
      response.resume().on('end', resolve);
    })
      .on('error', reject)
      .end(body);
  });
}

/** The requests a second, and the 99th percentile in nanoseconds. */
async function load(origin: string, requests: readonly Request[]): Promise<[number, number]> {
  const waiting = requests.values();
  const times: number[] = [];
  const start = performance.now();
  const connection = async (): Promise<void> => {
    for (const next of waiting) {
      const sent = performance.now();
      await send(origin, next);
      times.push(1e6 * (performance.now() - sent));
    }
  };
  await Promise.all(Array.from({ length: CONNECTIONS }, connection));
  return [
    (1000 * times.length) / (performance.now() - start),
    times.sort((a, b) => a - b)[Math.floor(0.99 * times.length)],
  ];
}

async function underLoad(): Promise<void> {
  const path = folderWith();
  // On the built library, as an app would have it.
  const alias = Object.fromEntries(Object.entries(ENTRY_POINTS).map(([name, file]) => [name, `./dist/${file}.js`]));
  buildSync({
    entryPoints: ['examples/spell-server.ts'],
    bundle: true,
    format: 'esm',
    platform: 'node',
    alias,
    outfile: path('server.mjs'),
  });
  const random = seeded(1);
  const sentences = textsOf('en').filter((text) => /^[A-Z][a-z ,]{60,200}\.$/.test(text));
  const words = [...new Set(sentences.join(' ').match(/\b[a-z]{5,}\b/g))];
  const forEachUser = (make: (user: string, typo: string) => Request): Request[] =>
    typos(words, USERS, random).map((typo, user) => make(`user=${user}`, encodeURIComponent(typo)));
  const work: Record<string, Request[]> = {
    'adding a word': forEachUser((user, typo) => ['PUT', `/words?${user}&word=${typo}`]),
    'a suggestion, with the user read from disk': forEachUser((user, typo) => ['GET', `/suggest?${user}&word=${typo}`]),
    'a suggestion': forEachUser((user, typo) => ['GET', `/suggest?${user}&word=${typo}`]),
    'a sentence with a typo': forEachUser((user, typo) => [
      'POST',
      `/check?${user}`,
      `${sentences[random(sentences.length)]} ${typo}`,
    ]),
  };
  const row = table(
    `${whole(USERS)} users on ${CONNECTIONS} connections`,
    'Request',
    'A second',
    '99th percentile',
    'Resident memory',
  );
  const measure = async (origin: string, pid: number): Promise<void> => {
    for (const [name, requests] of Object.entries(work)) {
      const [rate, slow] = await load(origin, requests);
      const kilobytes = Number(execFileSync('ps', ['-o', 'rss=', '-p', String(pid)]));
      row(name, whole(Math.round(rate)), time(slow), `${Math.round(kilobytes / 1000)} MB`);
    }
  };
  await withServer(path('server.mjs'), measure, { DATA_DIR: path('data') });
  agent.destroy();
}

await runSections(process.argv.slice(2), { load: underLoad });
