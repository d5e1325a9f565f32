import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { get } from 'node:http';
import { pathToFileURL } from 'node:url';
import { SpellerPool } from '../examples/worker-pool/pool.js';
import { Dawg, isReady } from '../src/index.js';
import {
  encodeDictionary,
  encodeReadyDictionary,
  openDictionary,
  readDictionary,
  Speller,
  SpellingDictionary,
} from '../src/spell/index.js';
import { bundleOf } from './support/bundle.js';
import { folderWith } from './support/files.js';
import { withServer } from './support/server.js';
import { suite } from './support/suite.js';

suite('the spell server', (test) => {
  test('checks, suggests, refuses what is too large or broken, and goes on', () =>
    withServer('examples/spell-server.ts', async (origin) => {
      const post = (body) => fetch(`${origin}/check`, { method: 'POST', body });
      const refused = [
        post('a'.repeat(10_000_000)),
        post(Uint8Array.of(0xff)),
        fetch(`${origin}/suggest`),
        fetch(origin),
      ];
      assert.deepEqual(
        (await Promise.all(refused)).map(({ status }) => status),
        [413, 400, 400, 404],
      );
      const [{ word, start, suggestions }] = await (await post('A hapy cat')).json();
      assert.deepEqual([word, start, suggestions[0]], ['hapy', 2, 'happy']);
      const inHtml = (route, syntax = 'html') =>
        fetch(`${origin}/${route}?syntax=${syntax}`, { method: 'POST', body: '<p class="catt">We recieve json.</p>' });
      assert.deepEqual(
        (await (await inHtml('check')).json()).map((found) => [found.start, found.suggestions[0]]),
        [[19, 'receive']],
      );
      assert.equal((await (await inHtml('correct')).json()).text, '<p class="catt">We receive json.</p>');
      assert.equal((await inHtml('check', 'latex')).status, 400);
      const inQuery = (query) => fetch(`${origin}/correct-query?query=${query}`);
      assert.equal((await (await inQuery('Wireles+Keybaord')).json()).text, 'Wireless Keyboard');
      assert.equal((await inQuery('a'.repeat(101))).status, 400);
      const answer = await (await fetch(`${origin}/suggest?word=recieve`)).json();
      assert.deepEqual([answer.correct, answer.suggestions[0]], [false, 'receive']);
    }));

  test("has several languages, keeps each user's words across a restart, and names a parameter it does not know", async () => {
    const path = folderWith({ 'de.spell': encodeDictionary(SpellingDictionary.from(Dawg.from(['Haus', 'Maus']))) });
    const settings = {
      DICTIONARIES: `de=${path('de.spell')}`,
      DATA_DIR: path('data'),
      CORS_ORIGINS: 'http://app.test',
    };
    const user = `user=${encodeURIComponent('../ann')}`;
    const running = (use) =>
      withServer(
        'examples/spell-server.ts',
        (origin) => use((route, init) => fetch(origin + route.split(' ')[1], { method: route.split(' ')[0], ...init })),
        settings,
      );
    await running(async (call) => {
      await Promise.all(['zorb', 'blort', 'quux'].map((word) => call(`PUT /words?${user}&word=${word}`)));
      assert.deepEqual(await (await call(`DELETE /words?${user}&word=quux`)).json(), { words: ['blort', 'zorb'] });
      const { like } = await (await call(`PUT /words?${user}&word=zorb&like=walk`)).json();
      assert.deepEqual(like, { zorb: 'walk' });
    });
    assert.deepEqual(readdirSync(path()), ['data', 'de.spell']);
    assert.match(readdirSync(path('data')).join(), /^\w{64}\.json$/);
    const modeOf = (name) => statSync(path(name)).mode & 0o777;
    assert.deepEqual([modeOf('data'), modeOf(`data/${readdirSync(path('data'))}`)], [0o700, 0o600]);
    await running(async (call) => {
      const json = (value) => ({ headers: { 'content-type': 'application/json' }, body: JSON.stringify(value) });
      const wrongIn = async (...request) =>
        (await (await call(...request)).json()).map(({ word, suggestions }) => [word, suggestions.length]);
      assert.deepEqual(await wrongIn(`POST /check?${user}`, { body: 'zorb zorbing' }), []);
      assert.deepEqual(await wrongIn('POST /check?user=bob&limit=0', { body: 'zorb' }), [['zorb', 0]]);
      assert.deepEqual(await wrongIn('POST /check', json({ text: 'Haus Xaus', lang: 'de', limit: 1 })), [['Xaus', 1]]);
      const bad = {
        langauge: call('GET /suggest?word=a&langauge=de'),
        txt: call('POST /check', json({ txt: 'a' })),
        lang: call('GET /suggest?word=a&lang=xx'),
        limit: call('GET /suggest?word=a&limit=-1'),
        like: call('PUT /words?user=bob&word=zorb&like=qqq'),
        user: call('PUT /words?word=a'),
        'UTF-8': call('GET /words?user=Jos%E9'),
        'Percent-encode': call('GET /words?user=100%'),
        JSON: call('POST /check', json([])),
      };
      for (const [name, request] of Object.entries(bad)) {
        const response = await request;
        assert.deepEqual([response.status, (await response.json()).error.includes(name)], [400, true]);
      }
      const allowed = async (origin) =>
        (await call('OPTIONS /check', { headers: { origin } })).headers.get('access-control-allow-origin');
      assert.deepEqual(
        [await allowed('http://app.test'), await allowed('http://other.test')],
        ['http://app.test', null],
      );
    });
  });

  test('does not start without a key where other machines could reach it', () => {
    for (const HOST of ['0.0.0.0', '::', '']) {
      const env = { HOST, PORT: '0' };
      const { status, stderr } = spawnSync(process.execPath, ['--import=tsx', 'examples/spell-server.ts'], {
        env,
        timeout: 60_000,
      });
      assert.deepEqual([status, /Set an API_KEY/.test(stderr)], [2, true]);
    }
  });

  test('with a key, answers only the requests that carry it', () =>
    withServer(
      'examples/spell-server.ts',
      async (origin) => {
        const statusWith = async (headers) => (await fetch(`${origin}/languages`, { headers })).status;
        const tries = [{}, { authorization: 'Bearer sesam' }, { authorization: 'Bearer sesame' }];
        assert.deepEqual(await Promise.all(tries.map(statusWith)), [401, 401, 200]);
      },
      { API_KEY: 'sesame' },
    ));

  test('without a key, refuses a request that names another host', () =>
    withServer('examples/spell-server.ts', async (origin) => {
      const statusFor = async (host) =>
        (await once(get(`${origin}/languages`, { headers: { host } }), 'response'))[0].resume().statusCode;
      assert.deepEqual(await Promise.all(['app.test', 'localhost:80', '[::1]:80'].map(statusFor)), [403, 200, 200]);
    }));
});

suite('the recipe for a page in docs/shipping.md', (test) => {
  test('keeps several dictionaries, and drops the oldest once there are too many', async () => {
    const [kept, fetched] = [new Map(), []];
    const cache = {
      match: async (url) => kept.get(url)?.clone(),
      put: async (url, response) => kept.set(url, response),
      keys: async () => [...kept.keys()],
      delete: async (url) => kept.delete(url),
    };
    const fetch = async (url) => {
      fetched.push(url);
      return new Response(encodeDictionary(SpellingDictionary.from(Dawg.from([url]))));
    };
    const scope = {
      caches: { open: async () => cache },
      fetch,
      isReady,
      encodeReadyDictionary,
      openDictionary,
      readDictionary,
    };
    const [recipe] = /^const MAX_KEPT.*?^}$/ms.exec(readFileSync('docs/shipping.md', 'utf8'));
    const load = new Function(...Object.keys(scope), `${recipe}; return load;`)(...Object.values(scope));
    for (const url of ['de', 'fr', 'de', 'fr']) assert.equal((await load(url)).complete('')[0].word, url);
    assert.deepEqual(fetched, ['de', 'fr']);
    for (const url of 'abcdefg') await load(url);
    assert.deepEqual([...kept.keys()], ['fr', ...'abcdefg']);
  });
});

suite('the pool of workers', (test) => {
  const dictionary = SpellingDictionary.from(Dawg.from(['apple', 'apply', 'banana']));
  const source = readFileSync('examples/worker-pool/worker.js', 'utf8').replace(
    'lexomaton/spell',
    './src/spell/index.js',
  );
  const [threads, rest] = /^(.*node:worker_threads';)(.*)$/s.exec(source).slice(1);
  const script = pathToFileURL(folderWith({ 'worker.mjs': threads + bundleOf(rest, 'esm').code })('worker.mjs'));

  test('answers each request from one shared copy, as a speller of its own would', async () => {
    const pool = new SpellerPool(script, encodeReadyDictionary(dictionary), 2);
    const typos = ['aple', 'bananna', 'appyl', 'banan'];
    const answers = await Promise.all(typos.map((typo) => pool.suggest([typo, 'apple']))).finally(() => pool.close());
    assert.deepEqual(
      answers,
      typos.map((typo) => [new Speller(dictionary).suggest(typo), []]),
    );
  });

  test('fails a request, and does not hang, where its workers cannot start', async () => {
    const pool = new SpellerPool(script, Uint8Array.of(1, 2, 3), 1);
    await assert.rejects(pool.suggest(['aple']), /lexomaton/);
    await assert.rejects(pool.suggest(['aple']), /Every worker has failed/);
  });
});
