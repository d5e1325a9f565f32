import assert from 'node:assert/strict';
import german from 'dictionary-de';
import { ENTRY_POINTS } from '../../scripts/entry-points.js';
import { compileHunspell } from '../../src/spell/hunspell/index.js';
import { encodeReadyDictionary } from '../../src/spell/index.js';
import { suite } from '../../test/support/suite.js';
import { hermesApp } from '../support/hermes.js';

const PORTABLE = Object.values(ENTRY_POINTS).filter((file) => !/^(node|spell\/documents)\//.test(file));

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
    assert.deepEqual(hermesApp(APP)(), ['ça', 'cat', 'cat', 'Receive', 'catt', 'Köln', 'banana', 2]);
  });

  test('a FuzzyIndex is built, saved, opened, changed and queried', () => {
    const app = `import { FuzzyIndex } from './dist/records/index.js';
      const fillers = Array.from({ length: 100 }, (_, id) => ({ id, name: 'Place ' + id, size: 0.5 }));
      const built = new FuzzyIndex([...fillers, { id: 'g', name: 'Gießen 😀', size: 9 }], { keys: 'name', id: 'id', weight: 'size' });
      const index = FuzzyIndex.fromBytes(built.toBytes()).add({ id: 'z', name: 'Zürich', size: 1 });
      print(JSON.stringify([
        index.fuzzy('GIESEN 😀', 1)[0].record,
        index.similar('plase 42', 0.8)[0].key,
        index.complete('zr', { maxDistance: 1 })[0].key,
        index.range({ reverse: true }).next().value.key,
        index.pairs({ maxDistance: 1 }).next().value.b.id,
        index.delete(7) && index.size,
      ]));`;
    assert.deepEqual(hermesApp(app)(), [
      { id: 'g', name: 'Gießen 😀', size: 9 },
      'Place 42',
      'Zürich',
      'Zürich',
      1,
      101,
    ]);
  });

  test('German answers from a ready file, which the engine can make for itself', () => {
    const app = `import { encodeReadyDictionary, openDictionary, Speller } from './dist/spell/index.js';
      const dictionary = openDictionary(ready);
      const speller = new Speller(dictionary);
      const again = encodeReadyDictionary(dictionary);
      print(JSON.stringify([speller.check('Haustürschlüssel'), speller.suggest('nciht')[0], again.every((byte, at) => byte === ready[at])]));`;
    assert.deepEqual(hermesApp(app, { ready: encodeReadyDictionary(compileHunspell(german)) })(), [
      true,
      'nicht',
      true,
    ]);
  });
});
