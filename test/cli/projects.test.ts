import assert from 'node:assert/strict';
import { chmodSync, readFileSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { DocumentChecker } from '../../src/spell/documents/index.js';
import { englishPairs } from '../../src/spell/en/context.js';
import { englishSpeller } from '../../src/spell/en/index.js';
import { Speller } from '../../src/spell/index.js';
import { inFolder, lexomaton, pipedIn } from '../support/cli.js';
import { git, treeWith } from '../support/documents.js';
import { germanDictionary } from '../support/german.js';
import { suite } from '../support/suite.js';

const WRONG = 'We will recieve the mail today.\n';
const RIGHT = 'We will receive the mail today.\n';
const read = (path) => readFileSync(path, 'utf8');
const allWrong = (...names) => Object.fromEntries(names.map((name) => [name, WRONG]));
const filesIn = ({ stdout }) => [...new Set(stdout.match(/^.+?(?=:\d+:\d+: )/gm))];
const wordsIn = ({ stdout }) => stdout.match(/(?<=:\d+:\d+: )\S+/g) ?? [];

function repositoryWith(files) {
  const path = treeWith(files);
  git(path(), 'init');
  return path;
}

/** The files that `check --typos .` reports, which must be those that `correct --write .` changes. */
async function ownFiles(folder) {
  const reported = filesIn(await inFolder(folder, 'check', '--typos', '.'));
  assert.deepEqual(filesIn(await inFolder(folder, 'correct', '--write', '.')), reported);
  return reported;
}

suite("a project's settings", (test) => {
  test('hold for its files wherever the command runs', async () => {
    const path = treeWith({
      'pkg/lexomaton.json': '{"exclude":["fixtures"],"words":["recieve"]}',
      'pkg/a.md': WRONG,
      'pkg/fixtures/b.md': 'It is here becuase we said so.',
      'other/a.md': WRONG,
    });
    for (const operand of ['pkg', 'pkg/a.md', 'pkg/fixtures/b.md', 'pkg/**/*.md'])
      assert.equal((await inFolder(path(), 'correct', '--write', operand)).stdout, '', operand);
    assert.deepEqual(await ownFiles(path()), ['other/a.md']);
  });

  test('a list of terms does not replace the language', async () => {
    const run = (settings) =>
      inFolder(
        treeWith({ 'lexomaton.json': JSON.stringify(settings), 'terms.txt': 'Zorvath', 'a.md': WRONG })(),
        ...['check', '--typos', 'a.md'],
      );
    assert.deepEqual(wordsIn(await run({ locale: 'en', dictionaries: ['terms.txt'] })), ['recieve']);
    const { status, stderr } = await run({ dictionaries: ['terms.txt'] });
    assert.equal(status, 2);
    assert.match(stderr, /no language's dictionary is in use/);
  });

  test('an exclusion matches a name in either normal form', async () => {
    for (const [glob, folder] of [
      ['caf\u00e9', 'cafe\u0301'],
      ['cafe\u0301/*.md', 'caf\u00e9'],
    ]) {
      const settings = JSON.stringify({ exclude: [glob] });
      assert.deepEqual(
        await ownFiles(treeWith({ ...allWrong(`${folder}/a.md`, 'b.md'), 'lexomaton.json': settings })()),
        ['b.md'],
      );
    }
  });

  test('a pattern to ignore spans blank lines on standard input too', async () => {
    const path = treeWith({ 'lexomaton.json': '{"ignorePatterns":["/<<.*?>>/s"]}' });
    const chunks = ['<<one\n\n', `${WRONG}\n`, '>> It is here becuase we said so.\n'];
    assert.deepEqual(wordsIn(await pipedIn(path(), ['check'], chunks)), ['becuase']);
    assert.equal((await pipedIn(path(), ['correct'], chunks)).stdout, chunks.join('').replace('becuase', 'because'));
  });
});

suite('the command and DocumentChecker', (test) => {
  test('correct prints what correct --write writes', async () => {
    const path = treeWith({ 'a.txt': `${WRONG}Some thing is in the upgrader, which is checkpointed.\n` });
    const { stdout } = await inFolder(path(), 'correct', 'a.txt');
    await inFolder(path(), 'correct', '--write', 'a.txt');
    assert.deepEqual([stdout, stdout.startsWith(RIGHT)], [read(path('a.txt')), true]);
  });

  test('they report and change the same words, whatever the kind of file', async () => {
    const checker = new DocumentChecker(englishSpeller([], { context: englishPairs() }));
    const text = `Run kubectl and eslint in the async repo.\n${WRONG}`;
    for (const fileName of ['a.txt', 'a.md', 'a.csv', 'a.rst', 'a.js', 'NOTES']) {
      const folder = treeWith({ [fileName]: text })();
      for (const typosOnly of [false, true]) {
        const { stdout } = await inFolder(folder, 'check', '--json', fileName, ...(typosOnly ? ['--typos'] : []));
        const expected = checker
          .check(text, { fileName, typosOnly })
          .map(({ line, column, word, suggestions }) =>
            JSON.stringify({ file: fileName, line, column, word, suggestions }),
          );
        assert.deepEqual(stdout.trim().split('\n'), expected, fileName);
      }
      assert.equal((await inFolder(folder, 'correct', fileName)).stdout, checker.correct(text, { fileName }).text);
    }
    assert.match(checker.correct(text, { fileName: 'a.csv' }).refusal, /prose/);
  });

  test('they take a dictionary with no locale for what it is', async () => {
    const text = 'Die Beschreibnug der oryxes ist nicht da.';
    const checker = new DocumentChecker(new Speller(germanDictionary()));
    const dictionary = resolve('node_modules/dictionary-de');
    const reported = wordsIn(
      await inFolder(treeWith({ 'a.md': text })(), 'check', '--limit=0', '-d', dictionary, 'a.md'),
    );
    const found = checker.check(text, { fileName: 'a.md', limit: 0 }).map(({ word }) => word);
    assert.deepEqual([reported, found], Array(2).fill(['Beschreibnug', 'oryxes']));
  });

  test('word pairs choose the first suggestion from a word list', async () => {
    for (const word of ['house', 'mouse']) {
      const path = treeWith({ 'words.txt': 'the\nhouse\nmouse', 'pairs.txt': `the ${word} 50` });
      const args = ['check', '--limit=1', '-d', 'words.txt', '--context', 'pairs.txt'];
      assert.equal((await pipedIn(path(), args, 'the xouse')).stdout, `<stdin>:1:5: xouse -> ${word}\n`);
    }
  });
});

suite('the files of a project', (test) => {
  test('generated and vendored files are skipped, in a repository and outside one', async () => {
    const files = {
      ...allWrong('vendor/a.md', 'made/a.md', 'my docs/a.md', 'macro/a.md', 'third_party/ours.md', 'own.md'),
      'headed.md': `<!-- DO NOT EDIT -->\n\n${WRONG}`,
      '.gitattributes': [
        '[attr]built linguist-generated',
        'made/** linguist-generated',
        '"my docs/*" linguist-vendored',
        'macro/* built',
        'ours.md -linguist-vendored',
      ].join('\n'),
    };
    for (const path of [repositoryWith(files), treeWith(files)])
      assert.deepEqual(await ownFiles(path()), ['own.md', 'third_party/ours.md']);
  });

  test("the repository's private attributes count", async () => {
    const path = repositoryWith({ ...allWrong('a.md', 'b.md'), '.git/info/attributes': 'a.md linguist-generated' });
    assert.deepEqual(await ownFiles(path()), ['b.md']);
  });

  test('a repository that git refuses is an error', async () => {
    const env = { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1', GIT_CONFIG_NOSYSTEM: '1' };
    const { status, stderr } = await lexomaton(['check', repositoryWith(allWrong('a.md'))()], '', { env });
    assert.equal(status, 2);
    assert.match(stderr, /dubious ownership/);
  });

  test('a submodule and the target of a link are changed only when named', async () => {
    const inner = repositoryWith(allWrong('a.md'));
    git(inner(), 'add', '.');
    git(inner(), 'commit', '-m', 'Start');
    const path = repositoryWith({
      ...allWrong('own.md', 'fixtures/a.md'),
      'lexomaton.json': '{"exclude":["fixtures"]}',
    });
    git(path(), '-c', 'protocol.file.allow=always', 'submodule', 'add', inner(), 'module');
    symlinkSync('fixtures/a.md', path('link.md'));
    assert.deepEqual(await ownFiles(path()), ['own.md']);
    await inFolder(path(), 'correct', '--write', 'module/a.md');
    assert.deepEqual([read(path('module/a.md')), read(path('fixtures/a.md'))], [RIGHT, WRONG]);
  });

  test('a text file that cannot be checked gets a note', async () => {
    const path = treeWith({ 'a.md': `${WRONG}\0`, 'b.html': '<p>Привет, как у тебя дела?', 'c.png': '\x89PNG\0\0' });
    const { stderr } = await inFolder(path(), 'check', '.');
    assert.match(stderr, /^a\.md:2: not checked, .*\nb\.html: not checked, since it is in a script .*\n$/);
  });

  test('a named file that is not text is an error that says so', async () => {
    const path = treeWith({ 'logo.png': Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\rIHDR', 'latin1') });
    for (const command of [['check'], ['check', '--typos'], ['correct'], ['correct', '--write']]) {
      const { status, stdout, stderr } = await inFolder(path(), ...command, 'logo.png');
      assert.deepEqual([status, stdout], [2, '']);
      assert.match(stderr, /^lexomaton: logo\.png:\d+: (this is not text|not valid UTF-8)/);
    }
  });

  test('files of secrets are read only when named', async () => {
    const secrets = ['.env', 'app/.env.production', '.npmrc', 'id_rsa', 'certs/server.key'];
    const key = `-----BEGIN PRIVATE KEY-----\n${'A'.repeat(64)}\n${WRONG}`;
    const files = { ...allWrong(...secrets, '.env.example'), 'notes.txt': key };
    for (const path of [repositoryWith(files), treeWith(files)]) {
      assert.deepEqual(filesIn(await inFolder(path(), 'check', '.')), ['.env.example']);
      assert.deepEqual(filesIn(await inFolder(path(), 'check', ...secrets)), secrets);
    }
  });

  test('learning from the files that are not checked is bounded', async () => {
    const data = Object.fromEntries(Array.from({ length: 12 }, (_, at) => [`${at}.b64`, ' '.repeat(900_000)]));
    const path = repositoryWith({ ...data, 'huge.txt': ' ', 'README.md': WRONG });
    truncateSync(path('huge.txt'), 30_000_000);
    const { learn } = DocumentChecker.prototype;
    let learned = 0;
    DocumentChecker.prototype.learn = function (text) {
      learned += text.length;
      return learn.call(this, text);
    };
    const result = await inFolder(path(), 'check', '--typos', 'README.md').finally(() => {
      DocumentChecker.prototype.learn = learn;
    });
    assert.deepEqual([wordsIn(result), learned > 900_000, learned < 5_000_000], [['recieve'], true, true]);
  });
});

suite('check --staged', (test) => {
  const staged = (folder, ...args) => inFolder(folder, 'check', '--typos', '--staged', ...args);

  test('checks what will be committed, and not the work tree', async () => {
    const path = repositoryWith({ ...allWrong('docs/a.md', 'untracked.md'), 'b.md': RIGHT });
    assert.equal((await staged(path())).status, 0);
    git(path(), 'add', 'docs/a.md', 'b.md');
    writeFileSync(path('docs/a.md'), RIGHT);
    writeFileSync(path('b.md'), WRONG);
    assert.deepEqual(filesIn(await staged(path())), ['docs/a.md']);
    assert.deepEqual(filesIn(await staged(path('docs'))), ['a.md']);
    assert.equal((await staged(path(), 'b.md')).status, 0);
    assert.match((await staged(path(), 'dcos')).stderr, /dcos: no such file/);
    git(path(), 'add', 'docs/a.md');
    assert.equal((await staged(path())).status, 0);
  });

  test('as a hook, refuses a typo that git commit -a brings in', () => {
    const path = repositoryWith({ 'a.md': RIGHT });
    git(path(), 'add', '.');
    git(path(), 'commit', '-m', 'Start');
    const command = `"${process.execPath}" --import "${import.meta.resolve('tsx')}" "${resolve('src/cli/main.ts')}"`;
    writeFileSync(path('.git/hooks/pre-commit'), `#!/bin/sh\nexec ${command} check --typos --staged --no-cache\n`);
    chmodSync(path('.git/hooks/pre-commit'), 0o755);
    writeFileSync(path('a.md'), WRONG);
    assert.throws(() => git(path(), 'commit', '-am', 'Break it'), /a\.md:1:9: recieve/);
  });

  test('outside a repository it says so', async () => {
    const { status, stderr } = await staged(treeWith({})());
    assert.equal(status, 2);
    assert.match(stderr, /not a git repository/);
  });
});
