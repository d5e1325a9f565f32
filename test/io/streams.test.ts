import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs, { chmodSync, createWriteStream, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { PassThrough, Readable, Writable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { Dawg, decodeDawg, encodeDawg, openDawg, readDawg, writeDawg } from '../../src/index.js';
import { loadDawg, saveDawg } from '../../src/node/index.js';
import { SuffixArray } from '../../src/search/substring/index.js';
import { decodeDictionary, readDictionary } from '../../src/spell/index.js';
import { folderWith } from '../support/files.js';
import { suite } from '../support/suite.js';

const SMALL = Dawg.from(['cat', 'dog']);
const LARGE = Dawg.fromEntries(Array.from({ length: 30_000 }, (_, index) => [`w${index}`, Math.sqrt(index)]));
const [SMALL_BYTES, LARGE_BYTES] = [SMALL, LARGE].map(encodeDawg);
const broken = new Error('the line went dead');

async function* chunked(bytes, size) {
  const reused = new Uint8Array(size);
  for (let start = 0; start < bytes.length; start += size) {
    const chunk = bytes.subarray(start, start + size);
    reused.set(chunk);
    yield reused.subarray(0, chunk.length);
  }
}

suite('streams', (test) => {
  test('every kind of source is read, in chunks of any size', async () => {
    const sources = [
      ...[1, 2, 5, 12, 1000].map((size) => chunked(SMALL_BYTES, size)),
      Readable.from([Buffer.from(SMALL_BYTES)]),
      new Blob([SMALL_BYTES]),
      new Blob([SMALL_BYTES]).stream(),
      new Response(SMALL_BYTES),
      { arrayBuffer: async () => SMALL_BYTES.buffer },
    ];
    for (const source of sources) assert.deepEqual([...(await readDawg(source))], ['cat', 'dog']);
  });

  test('a source that fails or ends half way rejects', async () => {
    async function* failing() {
      yield SMALL_BYTES.subarray(0, 20);
      throw broken;
    }
    for (const source of [failing(), Readable.from(failing()), ReadableStream.from(failing())]) {
      await assert.rejects(readDawg(source), broken);
    }
    await assert.rejects(readDawg(chunked(SMALL_BYTES.subarray(0, 20), 3)), { code: 'truncated' });
    await assert.rejects(readDawg(new Response('gone', { status: 404 })), /HTTP status 404/);
    await assert.rejects(readDawg(Readable.from(['text'])), /TypeError: each chunk/);
    await assert.rejects(readDawg(SMALL_BYTES), /use decodeDawg/);
  });

  test('an endless source is cancelled', async () => {
    for (const [chunk, code] of [
      [new Uint8Array(8), 'magic'],
      [SMALL_BYTES, 'corrupt'],
    ]) {
      let cancelled = false;
      const cancel = () => {
        cancelled = true;
      };
      await assert.rejects(readDawg(new ReadableStream({ pull: (stream) => stream.enqueue(chunk), cancel })), { code });
      assert.ok(cancelled);
    }
  });

  test('a slow sink is never handed more than it has taken, and is closed', async () => {
    for (const wrap of [(sink) => sink, Writable.toWeb]) {
      const chunks = [];
      let mostQueued = 0;
      const sink = new Writable({
        write(chunk, _, done) {
          chunks.push(chunk);
          setImmediate(() => {
            mostQueued = Math.max(mostQueued, sink.writableLength);
            done();
          });
        },
      });
      await writeDawg(LARGE, wrap(sink));
      assert.deepEqual(Buffer.concat(chunks), Buffer.from(LARGE_BYTES));
      assert.ok(sink.writableFinished && mostQueued < LARGE_BYTES.length / 2);
    }
  });

  test('a sink that fails or closes half way rejects', async () => {
    let writes = 0;
    const failsSecond = new Writable({ write: (_, __, done) => done(writes++ === 1 ? broken : null) });
    await assert.rejects(writeDawg(LARGE, failsSecond), broken);
    await assert.rejects(writeDawg(LARGE, new WritableStream({ write: () => Promise.reject(broken) })), broken);
    const hangsUp = new Writable({ write: () => hangsUp.destroy() });
    await assert.rejects(writeDawg(LARGE, hangsUp), /closed/);
    await assert.rejects(writeDawg(SMALL, createWriteStream(folderWith()('no/such'))), { code: 'ENOENT' });
    await assert.rejects(writeDawg(SMALL, {}), /TypeError: sink/);
  });

  test('a file stream whose flush fails rejects, whether or not it emits close', async () => {
    const fsync = (_, done) => setTimeout(done, 30, broken);
    for (const emitClose of [true, false]) {
      const sink = createWriteStream(folderWith()('x'), { flush: true, emitClose, fs: { ...fs, fsync } });
      await assert.rejects(writeDawg(SMALL, sink), broken);
    }
  });

  test('writing settles for a corked stream, a silent one, and a duplex that nobody has read yet', async () => {
    const path = folderWith();
    const [corked, silent] = [createWriteStream(path('a')), createWriteStream(path('b'), { emitClose: false })];
    corked.cork();
    corked.cork();
    const duplex = new PassThrough();
    await Promise.all([writeDawg(LARGE, corked), writeDawg(LARGE, silent), writeDawg(SMALL, duplex)]);
    for (const name of ['a', 'b']) assert.deepEqual(readFileSync(path(name)), Buffer.from(LARGE_BYTES));
    assert.equal((await readDawg(duplex)).size, 2);
  });
});

suite('every reader', (test) => {
  test('takes a SharedArrayBuffer', () => {
    const shared = (name) => {
      const bytes = readFileSync(`test/fixtures/${name}`);
      const buffer = new SharedArrayBuffer(bytes.length);
      new Uint8Array(buffer).set(bytes);
      return buffer;
    };
    assert.deepEqual(
      [...decodeDawg(shared('v1/full.dawg'))],
      [...decodeDawg(readFileSync('test/fixtures/v1/full.dawg'))],
    );
    assert.equal(decodeDictionary(shared('spell-v1/flat.spell')).locale, 'de-DE');
    assert.deepEqual(SuffixArray.fromBytes(shared('v1/bytes.sa')).lookup('ana'), [6, 8]);
  });

  test('says that a gzipped file is gzipped', async () => {
    const [gzipped, expected] = [gzipSync(SMALL_BYTES), { code: 'magic', message: /is gzipped/ }];
    for (const decode of [decodeDawg, openDawg, decodeDictionary, SuffixArray.fromBytes])
      assert.throws(() => decode(gzipped), expected);
    for (const read of [readDawg, readDictionary]) await assert.rejects(read(chunked(gzipped, 1)), expected);
    await assert.rejects(loadDawg(folderWith({ gzipped })('gzipped')), expected);
  });
});

suite('files', (test) => {
  test('saving replaces a file through a link, keeps its permissions and leaves nothing behind', async () => {
    const path = folderWith({ 'words.dawg': 'old' });
    chmodSync(path('words.dawg'), 0o640);
    symlinkSync('words.dawg', path('link'));
    await saveDawg(LARGE, path('link'));
    assert.equal((await loadDawg(pathToFileURL(path('words.dawg')))).size, LARGE.size);
    assert.equal(statSync(path('words.dawg')).mode & 0o777, 0o640);
    assert.ok(lstatSync(path('link')).isSymbolicLink());
    assert.deepEqual(readdirSync(path()), ['link', 'words.dawg']);
  });

  test('a save that runs out of room leaves the old file alone', () => {
    const path = folderWith({ 'large.dawg': LARGE_BYTES, 'words.dawg': 'old' });
    const script = `import { loadDawg, saveDawg } from './src/node/index.ts';
      await saveDawg(await loadDawg(process.argv[1]), process.argv[2]);`;
    const node = [process.execPath, '--import=tsx', '--input-type=module', '-e', script];
    const { stderr } = spawnSync(
      'sh',
      ['-c', 'ulimit -f 64; exec "$@"', 'sh', ...node, path('large.dawg'), path('words.dawg')],
      {
        env: { ...process.env, NODE_V8_COVERAGE: '', TSX_DISABLE_CACHE: '1' },
      },
    );
    assert.match(String(stderr), /EFBIG/);
    assert.equal(readFileSync(path('words.dawg'), 'utf8'), 'old');
    assert.deepEqual(readdirSync(path()), ['large.dawg', 'words.dawg']);
  });

  test('a bad path rejects', async () => {
    const path = folderWith();
    await assert.rejects(loadDawg(path('missing')), { code: 'ENOENT' });
    await assert.rejects(saveDawg(SMALL, path()), { code: 'EISDIR' });
    await assert.rejects(saveDawg(SMALL, 3), /TypeError: path/);
  });
});
