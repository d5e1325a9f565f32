import assert from 'node:assert/strict';
import { readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { FuzzyIndex } from '../../src/records/index.js';
import { lexomaton, outputOf } from '../support/cli.js';
import { folderWith } from '../support/files.js';
import { suite } from '../support/suite.js';

const FLAGS = ['--keys', 'name,aliases', '--id', 'id', '--weight', 'population'];
const CITIES = [
  { id: '007', name: 'Paris', aliases: '', population: 25000 },
  { id: '7', name: 'Paris', aliases: 'Lutèce', population: 2100000 },
  { id: '1e3', name: 'Washington, "D.C."', aliases: '', population: 0.5 },
];
const CSV = 'id,name,aliases,population\n007,Paris,,25000\n7,Paris,Lutèce,2100000\n1e3,"Washington, ""D.C.""",,0.5\n';

/** Runs `build` on one file, and gives the path of the index with the outcome. */
async function build(contents, flags = FLAGS) {
  const path = folderWith({ input: contents });
  const outcome = await lexomaton(['build', path('input'), ...flags, '-o', path('out.index')]);
  return { ...outcome, index: path('out.index'), input: path('input') };
}

async function recordsOf(contents, flags = FLAGS) {
  const { status, stderr, index } = await build(contents, flags);
  assert.equal(status, 0, stderr);
  return [...FuzzyIndex.fromBytes(readFileSync(index))];
}

async function assertRefused(outcome, message) {
  const { status, stderr } = await outcome;
  assert.match(stderr, message);
  assert.equal(status, 2);
}

const saved = (index) => folderWith({ saved: index.toBytes() })('saved');

suite('records on the command line', (test) => {
  test('build reads the same records from JSON, JSON Lines and CSV as people save it', async () => {
    const files = [
      JSON.stringify(CITIES, undefined, 2),
      `\ufeff${CITIES.map((city) => JSON.stringify(city)).join('\r\n')}\r\n\r\n`,
      CSV,
      gzipSync(CSV),
      CSV.replace('id,name', 'ID,Name'),
      `\ufeff${CSV.replaceAll('\n', '\r\n')}`,
      CSV.replaceAll('\n', '\r'),
      Buffer.from(`\ufeff${CSV}`, 'utf16le'),
      `\n${CSV.replaceAll('\n', ',,\n')},,,,,\n`,
      CSV.replace(/,(?! )/g, ', '),
      CSV.replace(/,(?! )/g, '\t'),
      `sep=;\n${CSV.replace(/,(?! )/g, ';')
        .replace('0.5', '0,5')
        .replace('2100000', '2.100.000')}`,
      CSV.replace('2100000', '"2,100,000"'),
    ];
    for (const file of files) assert.deepEqual(await recordsOf(file), CITIES, String(file));
    assert.deepEqual(await recordsOf(`Cities, "2026\n${CSV}`, [...FLAGS, '--skip-lines', '1']), CITIES);
    assert.deepEqual(await recordsOf(Buffer.from(CSV, 'latin1'), [...FLAGS, '--encoding', 'windows-1252']), CITIES);
  });

  test('a cell may be a list, span lines or hold a bare quote, and a weight may be negative or empty', async () => {
    const csv = 'id,name,aliases,population\n1,"Two\nlines",a| b||,-1.5\n2,5" disk,,\n';
    assert.deepEqual(await recordsOf(csv, [...FLAGS, '--split', 'aliases=|']), [
      { id: '1', name: 'Two\nlines', aliases: ['a', 'b'], population: -1.5 },
      { id: '2', name: '5" disk', aliases: [], population: 0 },
    ]);
    assert.match((await build(csv)).stderr, /"population" is empty in 1 of the rows/);
    assert.deepEqual(await recordsOf('[{"name":"a","at":-0.0}]', ['--keys', 'name']), [{ name: 'a', at: 0 }]);
  });

  test('a fault in the input is refused with its place and its cause', async () => {
    const faults = [
      [`${CSV}Total,,,2125000.5\n`, /input:5: nothing is in "name" or "aliases"/],
      [CSV.replace('name', 'names'), /input:1: the header has no column "name". Did you mean "names"\?/],
      [`Cities of the world\n${CSV}`, /input:1: .*--skip-lines/],
      [CSV.replace('id,', 'id,id,'), /two columns are named "id"/],
      [`${CSV}8,Rome, Italy,,5\n`, /input:5: the header has 4 cells, and this row has 5/],
      [`${CSV}8,Rome\n`, /input:5: .*this row has 2/],
      [`${CSV}8,"Rome,,5\n`, /not valid CSV/],
      [CSV + CSV, /input:5: this row repeats the header/],
      [`${CSV},Rome,,5\n`, /input:5: the id.* is empty/],
      [`${CSV}7,Rome,,5\n`, /input:5: the id "7" is also that of .*input:3/],
      [`${CSV}8,Rome,,many\n`, /input:5: the column "population" must be a number, got "many"/],
      ['id;name;aliases;population\n1;a;;1.234\n', /input:2: .*--decimal-mark/],
      [Buffer.from(CSV, 'latin1'), /input:3: not valid UTF-8/],
      ['id,name,aliases,population\n', /no records found/],
      [
        JSON.stringify([CITIES[0], { id: 2, name: 'a' }]),
        /input, record 2: the field "population" of the record with id 2/,
      ],
      ['[\n{"id": 1},\n]', /input:3: not valid JSON/],
      ['{\n"cities": []\n}', /input:1: not valid JSON.*an array of records/],
      ['[\n{"id": 12345678901234567890}]', /input:2: the number 12345678901234567890 would be rounded/],
      [new FuzzyIndex().toBytes(), /this is an index already/],
    ];
    for (const [file, message] of faults) await assertRefused(build(file), message);
    const large = folderWith({ large: '', 'a.json': '// Cities\n[]' });
    await assertRefused(
      lexomaton(['build', large('a.json'), ...FLAGS, '-o', large('out')]),
      /a\.json:1: not valid JSON/,
    );
    truncateSync(large('large'), 2 ** 28 + 1);
    await assertRefused(lexomaton(['build', large('large'), ...FLAGS, '-o', large('out')]), /over the limit of 256 MB/);
  });

  test('flags that do not fit are refused', async () => {
    const faults = [
      [['--id', 'id'], /--id is for records, and needs --keys/],
      [['--keys', 'name', '--weights', 'population'], /Did you mean --weight\?/],
      [['--keys', 'name,'], /--keys must be names/],
      [['--keys', 'name', '--split', '|'], /--split must be a column and a separator/],
      [['--keys', 'name', '--format', 'words'], /one of json, jsonl, csv/],
      [['--keys', 'name', '--decimal-mark', ';'], /a point or a comma/],
    ];
    for (const [flags, message] of faults) await assertRefused(build(CSV, flags), message);
    await assertRefused(build('[{}]', ['--keys', 'a', '--split', 'a=|']), /--split is for CSV/);
  });

  test('build replaces an index, and neither kind of build replaces a file of another kind', async () => {
    const { index, input } = await build(CSV);
    const again = await outputOf(['build', '-', '--keys', 'name', '-o', index, '--json'], '{"name":"Oslo"}');
    assert.deepEqual(JSON.parse(again), { file: index, records: 1, bytes: readFileSync(index).length });
    await assertRefused(lexomaton(['build', input, ...FLAGS, '-o', input]), /would replace/);
    await assertRefused(lexomaton(['build', '-', ...FLAGS, '-o', input], CSV), /another kind of file/);
    await assertRefused(lexomaton(['build', '-', '-o', index], 'word'), /another kind of file/);
    assert.equal(readFileSync(input, 'utf8'), CSV);
  });

  test('fuzzy, complete and info take an index, and --json prints the records', async () => {
    const { index } = await build(CSV);
    assert.equal(await outputOf(['fuzzy', '-d', index, 'PRAIS', '-k', '1', '-t']), 'Paris\t1\t7\nParis\t1\t007\n');
    assert.equal(
      await outputOf(['complete', '-d', index, '--limit', '1', '-k', '1'], 'lite\npa\n'),
      'Lutèce\t1\t7\n\nParis\t0\t7\n',
    );
    assert.deepEqual(JSON.parse(await outputOf(['fuzzy', '-d', index, '-i', '--json', 'lutece'])), [
      { record: CITIES[1], key: 'Lutèce', distance: 0, similarity: 1 },
    ]);
    assert.match(
      await outputOf(['info', index]),
      /^records +3\nkeys +name,aliases\nid +id\nweight +population\nignore case +yes\n/,
    );
    assert.equal(await outputOf(['fuzzy', '-d', saved(new FuzzyIndex(['cat'])), 'cut']), 'cat\t1\n');
  });

  test('a damaged index, a command that needs words, and another folding are refused', async () => {
    const { index } = await build(CSV);
    for (const args of [
      ['list', index],
      ['suggest', '-d', index, 'a'],
    ])
      await assertRefused(lexomaton(args), /an index of records/);
    await assertRefused(lexomaton(['fuzzy', '-d', index, '--locale', 'tr', 'a']), /--locale cannot change/);
    await assertRefused(
      lexomaton(['fuzzy', '-d', saved(new FuzzyIndex([], { ignoreCase: false })), '-i', 'a']),
      /--ignore-case cannot/,
    );
    await assertRefused(
      lexomaton(['fuzzy', '-d', index, '--costs', folderWith({ costs: '{}' })('costs'), 'a']),
      /--costs is for words/,
    );
    writeFileSync(index, readFileSync(index).subarray(0, 40));
    await assertRefused(lexomaton(['info', index]), /out\.index: The file ends early/);
  });

  test('control characters in keys, ids and the names of fields are printed as escapes', async () => {
    const record = { '\x1b[2J': 'a\x1b[31m\n\x9b', id: '\u202e\t' };
    const index = saved(new FuzzyIndex([record], { keys: '\x1b[2J', id: 'id' }));
    assert.equal(await outputOf(['complete', '-d', index, 'a']), 'a\\u001b[31m\\n\\u009b\t0\t\\u202e\\t\n');
    const json = await outputOf(['complete', '-d', index, 'a', '--json']);
    assert.deepEqual(JSON.parse(json)[0].record, record);
    assert.match(json + (await outputOf(['info', index])), /^[ -~\n]+$/);
  });
});
