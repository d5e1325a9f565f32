import assert from 'node:assert/strict';
import { lexomaton } from '../support/cli.js';
import { folderWith } from '../support/files.js';
import { suite } from '../support/suite.js';

function fuzzyWith(costs, ...args) {
  const path = folderWith({ 'words.txt': 'café\ncat\ncart\nmodem\n', 'costs.json': costs });
  return lexomaton(['fuzzy', '-d', path('words.txt'), '--costs', path('costs.json'), ...args]);
}

suite('fuzzy --costs', (test) => {
  test('applies the rules within a fractional distance, however an editor saved the file', async () => {
    const text = '{\r\n  // OCR\r\n  "rules": [{ "from": "rn", "to": "m", "cost": 0.25 },],\r\n}';
    for (const file of [text, `\ufeff${text}`, Buffer.from(`\ufeff${text}`, 'utf16le')])
      assert.deepEqual(await fuzzyWith(file, '-k', '0.5', 'rnodern'), {
        status: 0,
        stdout: 'modem\t0.5\n',
        stderr: '',
      });
  });

  test('"Infinity" forbids an edit, and so does the null that JSON.stringify writes for it', async () => {
    for (const file of ['{ "insert": "Infinity" }', JSON.stringify({ insert: Infinity })])
      assert.equal((await fuzzyWith(file, '-k', '1', 'car')).stdout, 'cat\t1\n');
  });

  test('a rule matches in either normal form', async () => {
    const file = JSON.stringify({ rules: [{ from: 'ay', to: 'e\u0301', cost: 0.1 }] });
    assert.equal((await fuzzyWith(file, '-k', '.1', 'cafay')).stdout, 'café\t0.1\n');
  });

  test('a bad file or flag gets status 2 and a message that names the cause', async () => {
    const refusals = [
      ['{\n"insert": Infinity }', [], /costs\.json:2: .*write "Infinity" in quotes/],
      ['', [], /costs\.json:1: this is not valid JSON/],
      ['[]', [], /costs\.json: the costs must be an object/],
      ['{ "inserts": 1 }', [], /costs\.json: .*Did you mean "insert"/],
      ['{ "rules": [{ "from": "a", "to": "b", "cost": -1 }] }', [], /costs\.json: .*rules\[0\] \("a" to "b"\)/],
      ['{ "rules": [{ "from": "a", "to": "b", "cost": null }] }', [], /must be a number, got null/],
      ['{}', ['-t'], /--transpositions cannot be combined with --costs/],
      ['{}', ['-k', '1,5'], /--max-distance must be a number such as 1\.5/],
      ['{ "insert": 1e6, "delete": 0.001 }', ['-k', '600000'], /^[^\n]*must be at most 500000[^\n]*\n$/],
    ];
    for (const [file, flags, message] of refusals) {
      const { status, stdout, stderr } = await fuzzyWith(file, ...flags, 'cat');
      assert.deepEqual([status, stdout], [2, '']);
      assert.match(stderr, message);
    }
    assert.match((await lexomaton(['fuzzy', '--costs', 'absent.json', 'cat'])).stderr, /absent\.json: no such file/);
  });
});
