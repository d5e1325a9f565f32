import assert from 'node:assert/strict';
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { PassThrough } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { run } from '../../src/cli/run.js';
import { lexomaton, outputOf, pipedIn } from '../support/cli.js';
import { treeWith, written } from '../support/documents.js';
import { folderWith } from '../support/files.js';
import { suite } from '../support/suite.js';

/** In each, `recieve` is corrected, and `becuase` and all the rest stay. */
const CASES = {
  'a.html':
    '<table><thead><tbody><textarea readonly></textarea><p title="becuase">We recieve <code>becuase</code> be<b>cuase</b>',
  'a.md': `We recieve [this](teh-page) and [becuase] ![becuase](a "becuase") {{ becuase }} my-becuase

\`\`\`js
const rect = 1; // becuase
\`\`\`

## Becuase

[Back](#becuase). An impor-
tant day. <!-- cspell:ignore wrnog --> The wrnog one.

[becuase]: /a`,
  'a.mdx': 'import A from "becuase";\n\n<A title="becuase">\n    We recieve it. {becuase}\n</A>',
  'a.ipynb': JSON.stringify({
    cells: [
      { cell_type: 'markdown', source: ['One\n', 'recieve it'] },
      { cell_type: 'code', source: 'becuase = "# becuase"  \n# We recieve it' },
    ],
  }),
  'a.ts': `/** We recieve it. @param becuase The \`becuase\` */
const becuase = \`
// becuase \${ \`
// becuase\` }\` + /["']/ + "a // becuase"; // We recieve it.
// call(becuase, becuase );`,
  'a.py': '# We recieve it.\nx = """\n# becuase it\n""" + f"{a[" # becuase it"]}"',
  'a.sh': "cat <<EOF\n# becuase it\nEOF\necho 'a\n# becuase it' # We recieve it.",
  'a.yml': "a: |\n  # becuase it\n# We recieve it.\nb: it's # We recieve it.\nc: 'a # becuase it'",
  'a.rs': 'fn f<\'a>() { r#"" // becuase it\n"#; } // We recieve it.',
  'a.go': 'x := `\n// becuase it\n`\n/* We recieve it. */',
  'a.sql': "select 'a\n-- becuase it'\n-- We recieve it.",
  'a.vue': '<!-- We recieve it. --><p>a // becuase it</p><script>\n// We recieve it.\n</script>',
  'a.txt': 'We recieve it. Some thing is my_becuase.',
};

suite('correcting documents', (test) => {
  test('only prose changes, and in code only that of comments', async () => {
    for (const [name, source] of Object.entries(CASES)) {
      const wanted = source.replaceAll('recieve', 'receive');
      assert.equal(String((await written(name, source)).bytes), wanted, name);
      assert.equal(await outputOf(['correct', folderWith({ [name]: source })(name)]), wanted);
    }
    const piped = await pipedIn(folderWith()(), ['correct', '--syntax', 'html'], '<thead>We recieve');
    assert.equal(piped.stdout, '<thead>We receive');
  });

  test('a page in another language is left alone', async () => {
    assert.equal((await written('a.html', '<html lang="de"><p>We recieve it.')).stdout, '');
  });

  test('--write keeps the encoding, the byte order mark and the line ends', async () => {
    const encoders = {
      'UTF-8': (text) => Buffer.from(text),
      'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
      'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
      'UTF-16, big-endian': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
      gbk: (text) => Buffer.from(`<meta charset=gbk>\xd6\xd0 ${text.replace('é', '\xa8\xa6')}`, 'latin1'),
      'windows-1252': (text) => Buffer.from(`<meta charset=windows-1252>\x93${text}`, 'latin1'),
    };
    for (const [name, encode] of Object.entries(encoders)) {
      const { bytes } = await written('a.html', encode('<p>A café.\r\nWe recieve it.\rThe end.\n'));
      assert.deepEqual(bytes, encode('<p>A café.\r\nWe receive it.\rThe end.\n'), name);
    }
  });

  test('--write lists each change, keeps rights and links, and leaves the other files untouched', async () => {
    const path = treeWith({
      'a.md': '😀\n😀 We recieve it, becuase we do.',
      'b.md': 'Fine.',
      'c.csv': 'we recieve ,1',
    });
    chmodSync(path('a.md'), 0o751);
    symlinkSync('a.md', path('0.md'));
    const { ino, mtimeMs } = statSync(path('b.md'));
    const { status, stdout, stderr } = await lexomaton(['correct', '--write', path()]);
    assert.deepEqual(
      [status, stdout.replaceAll(`${path()}/`, '')],
      [0, 'a.md:2:6: recieve -> receive\na.md:2:18: becuase -> because\n'],
    );
    assert.match(stderr, /c.csv: left as it is/);
    assert.deepEqual(
      [
        statSync(path('a.md')).mode & 0o777,
        lstatSync(path('0.md')).isSymbolicLink(),
        statSync(path('b.md')).ino,
        statSync(path('b.md')).mtimeMs,
      ],
      [0o751, true, ino, mtimeMs],
    );
    assert.deepEqual([readdirSync(path()).length, readFileSync(path('c.csv'), 'utf8')], [4, 'we recieve ,1']);
  });

  test('what cannot be written back as it was is refused, and stays', async () => {
    const japanese = Buffer.from('<meta charset=iso-2022-jp>\x1b$B$"\x1b(B We recieve it.', 'latin1');
    const files = {
      'a.md.gz': gzipSync('We recieve it.'),
      'a.html': japanese,
      'a.rst': 'We recieve it.',
      'a.txt': 'recieve\0',
    };
    for (const [name, content] of Object.entries(files)) {
      const { status, stderr, bytes } = await written(name, content);
      assert.deepEqual([status, stderr.includes(name), bytes], [2, true, Buffer.from(content)]);
    }
    assert.match((await lexomaton(['correct', '--write'], 'recieve')).stderr, /--write needs files/);
  });

  test('plain text is read by paragraphs, and the marks of word lists mean nothing in it', async () => {
    assert.equal(await outputOf(['correct'], ['an impor-\n', 'tant day\n']), 'an impor-\ntant day\n');
    assert.equal(await outputOf(['correct'], '/encoding=latin1\n\nnaïve'), '/encoding=latin1\n\nnaïve');
    const lines = (await outputOf(['correct', '--json'], 'We\n\nrecieve it\n'))
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    assert.deepEqual(
      lines.map(({ text, changes }) => [text, changes[0]?.start]),
      [
        ['We', undefined],
        ['', undefined],
        ['receive it', 0],
      ],
    );
  });

  test('whoever writes a line and waits gets the answer', async () => {
    const [stdin, stdout] = [new PassThrough(), new PassThrough()];
    const running = run(['correct'], { stdin, stdout, stderr: new PassThrough(), env: {} });
    stdin.write('We recieve it.\n');
    assert.equal(String(await new Promise((resolve) => stdout.once('data', resolve))), 'We receive it.\n');
    stdin.end();
    assert.equal(await running, 0);
  });
});
