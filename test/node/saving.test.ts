import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { open } from 'node:fs/promises';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Dawg, decodeDawg, encodeDawg, readDawg } from '../../src/index.js';
import { loadDawg, saveBytes, saveDawg } from '../../src/node/index.js';
import { lexomaton } from '../support/cli.js';
import { folderWith } from '../support/files.js';
import { suite } from '../support/suite.js';

const PETS = Dawg.from(['cat', 'dog']);
const BYTES = Buffer.from(encodeDawg(PETS));
const NODE = `"${process.execPath}" --import="${import.meta.resolve('tsx')}"`;

/** Runs a shell command in which `lx` is the command line. */
function shell(command, path) {
  const script = `lx() { ${NODE} "${resolve('src/cli/main.ts')}" "$@"; }; set -o pipefail; ${command}`;
  return spawnSync('bash', ['-c', script], {
    cwd: path(),
    encoding: 'latin1',
    env: { ...process.env, NODE_V8_COVERAGE: '' },
  });
}

/** Saves `new` as the file `x` with a function of `module`, after `patch` has changed Node's `fs`. */
function saveInNewProcess(patch, module, name, path) {
  const script = `const fs = require('node:fs'), { rename } = fs.promises;
    import(${JSON.stringify(resolve(module))}).then((exports) => {
      ${patch};
      require('node:module').syncBuiltinESMExports();
      return exports.${name}(Buffer.from('new'), 'x');
    });`;
  return spawnSync(process.execPath, ['--import', import.meta.resolve('tsx'), '-e', script], { cwd: path(), env: {} });
}

suite('saving', (test) => {
  test('saveBytes takes any bytes and a file URL, and leaves the file alone if they are not bytes', async () => {
    const path = folderWith({ x: 'old' })('x');
    await assert.rejects(saveBytes('text', path), /bytes must be a Uint8Array/);
    await assert.rejects(saveBytes(BYTES, 7), /path must be a string or a file URL/);
    assert.equal(fs.readFileSync(path, 'utf8'), 'old');
    await saveBytes(Uint8Array.of(1, 2).buffer, pathToFileURL(path));
    assert.deepEqual([...fs.readFileSync(path)], [1, 2]);
  });

  test('the system decides where .. leads after a link', async () => {
    const path = folderWith({ 't.dawg': 'unrelated' });
    fs.mkdirSync(path('a/b'), { recursive: true });
    fs.symlinkSync('a/b', path('lb'));
    fs.symlinkSync('lb/../t.dawg', path('link.dawg'));
    await saveDawg(PETS, path('link.dawg'));
    await saveDawg(PETS, `${path('lb')}/../u.dawg`);
    assert.deepEqual(
      [fs.readFileSync(path('t.dawg'), 'utf8'), fs.readdirSync(path('a'))],
      ['unrelated', ['b', 't.dawg', 'u.dawg']],
    );
  });

  test('the owner and the group stay, where we may choose them', async () => {
    const file = folderWith({ 'x.dawg': '' })('x.dawg');
    if (process.getuid() === 0) fs.chownSync(file, 1234, 4321);
    const { uid, gid } = fs.statSync(file);
    await saveDawg(PETS, file);
    assert.deepEqual([fs.statSync(file).uid, fs.statSync(file).gid, (await loadDawg(file)).size], [uid, gid, 2]);
  });

  test('an open file is written to where it stands', async () => {
    const file = folderWith({ log: 'before' })('log');
    const descriptor = fs.openSync(file, 'a');
    await saveDawg(PETS, `/dev/fd/${descriptor}`);
    fs.closeSync(descriptor);
    assert.deepEqual(fs.readFileSync(file), Buffer.concat([Buffer.from('before'), BYTES]));
  });

  test('the last of several saves to one file is kept, whatever names they use, and even after one fails', async () => {
    const path = folderWith();
    fs.symlinkSync('x', path('link'));
    const large = Buffer.alloc(8_000_000);
    const saves = [
      [large, 'x'],
      [undefined, 'x'],
      [large, 'link'],
      [BYTES, './x'],
    ];
    const results = await Promise.allSettled(saves.map(([bytes, name]) => saveBytes(bytes, `${path()}/${name}`)));
    assert.deepEqual(
      results.map(({ status }) => status),
      ['fulfilled', 'rejected', 'fulfilled', 'fulfilled'],
    );
    assert.deepEqual([fs.readdirSync(path()), fs.readFileSync(path('x')).equals(BYTES)], [['link', 'x'], true]);
  });

  // The tools for ACLs are not installed everywhere.
  if (spawnSync('setfacl', ['-m', 'u:1234:r', folderWith({ x: '' })('x')]).status === 0) {
    test('an access control list is kept, and that of the folder is not taken on', async () => {
      const path = folderWith({ granted: '', denied: '', plain: '' });
      const setUp = 'chmod 600 granted; setfacl -m u:1234:rw granted; setfacl -m u:1234:- denied; chmod 640 plain';
      assert.equal(shell(`${setUp}; setfacl -d -m u:4321:rw .`, path).status, 0);
      const before = shell('getfacl -n *', path).stdout;
      for (const name of fs.readdirSync(path())) await saveDawg(PETS, path(name));
      assert.equal(shell('getfacl -n *', path).stdout, before);
    });
  }

  if (process.getuid() === 0) {
    test('a group that cannot be kept does not pass its rights to another', () => {
      const path = folderWith({ x: 'old' });
      fs.chownSync(path('x'), 1234, 4321);
      fs.chmodSync(path('x'), 0o664);
      const refuse = "fs.chownSync = () => { throw new Error('not permitted'); }";
      assert.equal(saveInNewProcess(refuse, 'src/node/save.ts', 'saveBytes', path).status, 0);
      assert.equal(fs.statSync(path('x')).mode & 0o777, 0o644);
    });
  }

  test('a rename that finds the file busy is tried again, on Windows only', () => {
    for (const [platform, left] of [
      ['win32', 'new'],
      ['darwin', 'old'],
    ]) {
      const busyTwice = `let attempts = 0;
        Object.defineProperty(process, 'platform', { value: '${platform}' });
        const busy = Object.assign(new Error('busy'), { code: 'EBUSY' });
        fs.promises.rename = (...args) => (++attempts > 2 ? rename(...args) : Promise.reject(busy))`;
      const path = folderWith({ x: 'old' });
      saveInNewProcess(busyTwice, 'src/node/save.ts', 'saveBytes', path);
      assert.deepEqual([fs.readdirSync(path()), fs.readFileSync(path('x'), 'utf8')], [['x'], left]);
    }
  });

  test('the library leaves signals alone, and the command line removes its temporary file first', () => {
    const [library, commandLine] = [
      ['src/node/save.ts', 'saveBytes'],
      ['src/cli/save-file.ts', 'saveFile'],
    ];
    for (const [saver, interruption, signal, left, fileCount] of [
      [library, "process.kill(process.pid, 'SIGTERM')", 'SIGTERM', 'old', 2],
      [library, 'process.exit()', null, 'old', 1],
      [library, "process.once('SIGINT', () => {}).kill(process.pid, 'SIGINT')", null, 'new', 1],
      [commandLine, "process.kill(process.pid, 'SIGINT')", 'SIGINT', 'old', 1],
      [commandLine, "process.kill(process.pid, 'SIGTERM')", 'SIGTERM', 'old', 1],
      [commandLine, "process.on('SIGHUP', () => {}).kill(process.pid, 'SIGHUP')", null, 'new', 1],
    ]) {
      // The save is held up at its last step, so that the signal is sure to arrive in the middle of it.
      const holdUp = `fs.promises.rename = async (...args) => {
        ${interruption};
        await new Promise((resolve) => setTimeout(resolve, 300));
        return rename(...args);
      }`;
      const path = folderWith({ x: 'old' });
      const ended = saveInNewProcess(holdUp, ...saver, path);
      assert.deepEqual(
        [ended.signal, fs.readFileSync(path('x'), 'utf8'), fs.readdirSync(path()).length],
        [signal, left, fileCount],
      );
    }
  });

  test('a stream of buffers loads, and a source that is used up says so', async () => {
    const file = await open(folderWith({ 'x.dawg': BYTES })('x.dawg'));
    assert.equal((await readDawg(file.readableWebStream())).size, 2);
    await file.close();
    for (const source of [new Response(BYTES), fs.createReadStream('test/fixtures/v1/plain.dawg')]) {
      await readDawg(source);
      await assert.rejects(readDawg(source), /already read/);
    }
  });
});

suite('the command line and its files', (test) => {
  test('build replaces none of its inputs, under any name', async () => {
    const files = {
      'x.aff': 'SET UTF-8\n',
      'x.dic': '1\ncat\n',
      'w.txt': 'cat\n',
      'words.dawg': 'cat\t1\n',
      'old.dawg': BYTES,
    };
    const path = folderWith(files);
    fs.symlinkSync('w.txt', path('link.dawg'));
    fs.linkSync(path('w.txt'), path('hard.dawg'));
    for (const [input, output, ...flags] of [
      ['x.aff', 'x.dic'],
      ['x.dic', 'x.aff'],
      ['w.txt', 'link.dawg'],
      ['w.txt', 'hard.dawg'],
      ['w.txt', 'old.dawg', '--weights', path('old.dawg')],
      ['old.dawg', 'old.dawg', '--speller'],
    ]) {
      assert.match(
        (await lexomaton(['build', path(input), '-o', path(output), ...flags])).stderr,
        /would replace one of the inputs/,
      );
    }
    assert.equal(shell('lx build -o w.txt < w.txt', path).status, 2);
    for (const [name, content] of Object.entries(files))
      assert.deepEqual(fs.readFileSync(path(name)), Buffer.from(content));
    assert.equal((await lexomaton(['build', path('old.dawg'), path('w.txt'), '-o', path('old.dawg')])).status, 0);
  });

  test('a build to standard output is appended, with no report among the bytes', () => {
    const path = folderWith({ 'w.txt': 'cat\ndog\n', log: 'before' });
    const { stderr } = shell(
      'lx build w.txt -o /dev/stdout --json >> log && lx build w.txt -o /dev/stdout >> log 2>&1',
      path,
    );
    assert.equal(JSON.parse(stderr).bytes, BYTES.length);
    assert.deepEqual(fs.readFileSync(path('log')), Buffer.concat([Buffer.from('before'), BYTES, BYTES]));
  });

  test('the status tells how the work went, wherever the messages go', () => {
    const path = folderWith({ 'w.txt': 'cat\n' });
    const commands = [
      'lx build w.txt -o w.dawg 2>&1 | true',
      'lx check nofile 2>/dev/full',
      'lx check < .',
      'lx check /dev/zero',
      'echo cat | lx check --words /dev/stdin',
    ];
    assert.equal(shell(commands.map((command) => `${command}; echo $?`).join('\n'), path).stdout, '0\n2\n2\n2\n2\n');
    assert.equal(decodeDawg(fs.readFileSync(path('w.dawg'))).size, 1);
  });

  test('standard input is not read twice', async () => {
    for (const args of [
      ['check', '--words', '-'],
      ['suggest', '--words', '-'],
      ['build', '-', '--weights', '-', '-o', folderWith()('x')],
    ]) {
      const { status, stderr } = await lexomaton(args, 'cat\t1\n');
      assert.deepEqual([status, /cannot be read twice/.test(stderr)], [2, true]);
    }
  });

  test('valid text is read wherever a chunk ends, with U+FFFD in it too', async () => {
    const text = `${'a '.repeat(2100)}\r\n\ufffd 😀 wrongé\r\n`;
    for (const bytes of [
      Buffer.from(text),
      Buffer.from(`\ufeff${text}`, 'utf16le'),
      Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
    ]) {
      for (let back = 1; back < 36; back++) {
        const { stdout, stderr } = await lexomaton(
          ['check', '--limit', '0'],
          [bytes.subarray(0, -back), bytes.subarray(-back)],
        );
        assert.equal(stdout + stderr, '<stdin>:2:5: wrongé\n');
      }
    }
  });
});
