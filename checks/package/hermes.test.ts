// Runs the build on Hermes 0.12, the oldest engine that is supported. Babel lowers the syntax, as it does in Metro.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import { transformSync } from '@babel/core';
import { ENTRY_POINTS } from '../../scripts/entry-points.js';
import { bundleOf } from '../../test/support/bundle.js';
import { folderWith } from '../../test/support/files.js';
import { suite } from '../../test/support/suite.js';

const HERMES = resolve(
  'checks/node_modules/hermes-engine-cli',
  process.platform === 'darwin' ? 'osx-bin' : 'linux64-bin',
  'hermes',
);
const PORTABLE = Object.values(ENTRY_POINTS).filter((file) => file !== 'node/index');

const APP = `${PORTABLE.map((file, index) => `import * as entry${index} from './dist/${file}.js';`).join('\n')}
  const all = Object.assign({}, ${PORTABLE.map((_, index) => `entry${index}`).join(', ')});
  const dawg = all.decodeDawg(all.encodeDawg(all.Dawg.from(['cat', 'ça'])));
  const speller = all.englishSpeller();
  print(JSON.stringify([
    dawg.fuzzy('CA', 0, { ignoreCase: true, ignoreDiacritics: true })[0].word,
    [...dawg.search(new all.WildcardAutomaton('c*'))][0],
    [...dawg.search(new all.SparseCodePointAutomaton('cut', 1))][0],
    speller.suggest('Recieve')[0],
    speller.checkText('THE “naïf” catt, at www.exmple.com').map(({ word }) => word).pop(),
    new all.Autocomplete(['Köln']).search('koln')[0],
    new all.SubstringSet(['banana']).find('nan')[0],
    all.parseWordList('word,count\\ncat,2')[0][1],
  ]));`;

suite('an old engine', (test) => {
  test('imports every entry point, and looks words up', () => {
    const presets = [
      [
        resolve('checks/node_modules/@babel/preset-env'),
        { targets: { ie: '11' }, exclude: [/unicode/, /dotall/, /sticky/] },
      ],
    ];
    const { code } = transformSync(bundleOf(APP).code, { presets, compact: true, sourceType: 'script' });
    const output = execFileSync(HERMES, ['-w', folderWith({ 'app.js': code })('app.js')], { encoding: 'utf8' });
    assert.deepEqual(JSON.parse(output), ['ça', 'cat', 'cat', 'Receive', 'catt', 'Köln', 'banana', 2]);
  });
});
