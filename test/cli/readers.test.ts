import assert from 'node:assert/strict';
import { DocumentChecker } from '../../src/spell/documents/index.js';
import { englishSpeller } from '../../src/spell/en/index.js';
import { lexomaton, outputOf } from '../support/cli.js';
import { check, placeOf, wordsIn } from '../support/documents.js';
import { folderWith } from '../support/files.js';
import { seeded } from '../support/random.js';
import { randomDocument, SLOT } from '../support/random-documents.js';
import { shownText, skeletonOf } from '../support/rendering.js';
import { suite } from '../support/suite.js';

const cell = (type, source, rest = {}) => ({ metadata: { tags: ['zzqqx'] }, source, cell_type: type, ...rest });
const notebook = (...cells) => JSON.stringify({ cells, metadata: { zzqqx: 'zzqqx' } }, null, 1);

/** In each, every `secnod` is reported, and nothing else. */
const CASES = {
  'a.md': [
    '!!! note\n\n    The secnod one.\n\n        zzqqx',
    '??? zzqqx "A secnod title"\n    One\n\n    !!! tip\n\n        secnod\n\n    ```\n    zzqqx\n    ```',
    '=== "Tab"\n\n    The secnod one.\n\n=== "Other"\n\n    secnod',
    'Text.[^zzqqx]\n\n[^zzqqx]: First.\n\n    The secnod one.',
    'Term\n:   First.\n\n    The secnod one.',
    '```{note}\n:class: zzqqx\nThe secnod `zzqqx`.\n```\nsecnod\n\n```{code-cell}\nzzqqx\n```',
    '````{admonition} A secnod\n```\nzzqqx\n```\nsecnod\n````\n\n    zzqqx',
    ...['script', 'style', 'title', 'textarea', 'code'].map(
      (name) => `Use a <${name}> tag, secnod.\n\nThe secnod </${name}>.`,
    ),
    '---\n---\nsecnod\n\n---\n',
    '---\nslug: zzqqx\n...\nsecnod\n\n---\n',
    '---\ntitle: >\n  The secnod\n\n  secnod\nslug: zzqqx\n---\n',
    '---\n\nThe secnod one.\n\n---\n',
    'See [this][secnod] and [that][zzqqx].\n\n[ZZQQX]: /a',
    'Note:secnod: this :zzqqx:',
    'A RESTful API, [a [b]](#zzqqx)\n\n> <a\n> class="zzqqx">secnod</a>',
    '<p lang="de">Guten Morgen\n\nsecnod <span lang="fr">très bien</span> secnod',
    '[//]: # (cspell:disable-next-line)\n\nzzqqx\nsecnod',
    '---\n# cspell:words zorb\n---\nZorb zorb secnod',
    'zorb secnod <!-- lexomaton-ignore zorb, zzqqx --> zzqqx',
    'Write `<!-- cspell:disable -->` or cspell:disable, secnod.\n\n```\n// cspell:disable\n```\nsecnod',
  ],
  'a.mdx': [
    "import Zzqqx from './zzqqx';\n\n<Tabs>\n  <Tab value={zzqqx}>\n    The secnod {zzqqx} one. {/* zzqqx */}\n\n    ```\n    zzqqx\n    ```\n  </Tab>\n</Tabs>",
    '{/* cspell:disable */}\nzzqqx\n{/* cspell:enable */}\nsecnod',
    'import the secnod file\n\nA { secnod\n\nand } <b secnod\n\nsecnod > <Open title="secnod">\nsecnod',
  ],
  'a.html': [
    '<div><pre>zzqqx</div><p>secnod',
    '<meta name="description" content="A secnod page"><meta name="keywords" content="zzqqx">',
    '<input value="secnod" type=submit><input value="zzqqx">',
    '<b>belie</b\n>vable <p lang="de">Guten <i lang="en-US">secnod</i> Morgen<p>secnod',
    '<html lang="de"><p>secnod',
    '<script>// cspell:ignore zorb\n</script>zorb <code>secnod',
  ],
  'a.ipynb': [
    notebook(cell('markdown', ['# Café\n', 'secnod "secnod" `zzqqx`']), cell('raw', 'One\nsecnod')),
    notebook(cell('code', ['zzqqx("# zzqqx")  # The secnod one\n'], { outputs: [{ text: 'zzqqx', source: 'zzqqx' }] })),
    notebook(cell('markdown', 'zzqqx <!-- cspell:disable-line -->\nsecnod')),
    '{"cells": [{"source": "The secnod one',
  ],
  'a.py': ['r"C:\\secnod"', '"100%secnod"', '"one\\nsecnod"', 'zzqqx  # noqa cspell:disable-line\nsecnod'],
  'a.js': [
    '/*\n  cspell:disable\n*/\nzzqqx\n/* cspell:enable */ secnod',
    '// cspell:disable-next-line\n\nzzqqx\nsecnod',
    'zorb // cspell:words zorb\nlet a = "// cspell:disable"; secnod',
  ],
  'a.txt': ['/encoding=latin1\n\nnaïve secnod', 'an impor-\ntant secnod'],
};

const ENDINGS = ['md', 'mdx', 'html'];
const DOCUMENTS = 120 * Number(process.env.TEST_EFFORT ?? 1);
/** Each is one edit from a common word, and none is a part of another. */
const TYPOS = 'secnod wrnog recieve becuase peopel differnt importnat exampel questoin sytsem problme betwen'.split(
  ' ',
);

/** Made-up documents with misspellings in up to a dozen of their slots, less those that the parser refuses. */
function plantedDocuments(ending) {
  const random = seeded(7);
  return Array.from({ length: DOCUMENTS }, () => {
    const typos = [...TYPOS];
    return randomDocument(random(1e9), ending).replaceAll(SLOT, () => (random(3) > 0 && typos.pop()) || 'good');
  }).filter((source) => {
    try {
      return shownText(source, ending) !== undefined;
    } catch {
      return false;
    }
  });
}

const folderOf = (documents, ending) =>
  folderWith(Object.fromEntries(documents.map((source, index) => [`${index}.${ending}`, source])));

suite('reading documents', (test) => {
  for (const [name, sources] of Object.entries(CASES)) {
    test(`${name}: the prose is checked, and nothing else`, async () => {
      for (const source of sources) {
        const places = Array.from(source.matchAll(/secnod/g), ({ index }) => `${placeOf(source, index)} secnod`);
        const mentioned = source.includes('or cspell:') || source.includes('"// cspell');
        const found = (await check(name, source)).split(', ').filter((own) => !(mentioned && own.endsWith('cspell')));
        assert.deepEqual(found, places, source);
        assert.equal(await check(name, source.replaceAll('\n', '\r\n')), await check(name, source), source);
      }
    });
  }

  test('a short word that starts a sentence is no abbreviation', async () => {
    assert.equal(await wordsIn('a.md', 'Thw cat is in the XQZ box. Thw end.'), 'Thw Thw');
  });

  test('a page is read in the encoding that it declares', async () => {
    const page = Buffer.from('<meta charset="windows-1252"><p>Na\xefve \x93secnod\x94', 'latin1');
    assert.equal(await check('a.html', page), '1:40 secnod');
  });

  test('past a limit a document is refused, and the rest are checked', async () => {
    const documents = {
      'links.md': ['[a](b)\n'.repeat(40_000), /a paragraph has over 15,000 marks/],
      'stars.md': [`${'*'.repeat(5000)}word${'*'.repeat(5000)}`, /nested over 500 deep/],
      'quotes.md': ['>'.repeat(10_000), /nested over 500 deep/],
      'long.md': ['word '.repeat(1_100_000), /over 5,000,000 characters/],
      'deep.html': ['<div>'.repeat(3000), /nested over 2,000 deep/],
    };
    for (const [name, [source, message]] of Object.entries(documents)) {
      const { status, stdout, stderr } = await lexomaton(['check', folderWith({ [name]: source, 'z.md': 'secnod' })()]);
      assert.deepEqual([status, stdout.includes('secnod'), stderr.includes(name)], [2, true, true]);
      assert.match(stderr, message);
    }
  });

  for (const ending of ENDINGS) {
    test(`${ending}: a misspelling is reported wherever another parser shows it`, async () => {
      const documents = plantedDocuments(ending);
      const output = await outputOf(['check', '--limit', '0', folderOf(documents, ending)()]);
      let shownCount = 0;
      for (const [index, source] of documents.entries()) {
        const shown = shownText(source, ending);
        for (const typo of TYPOS.filter((own) => new RegExp(`(?<![\\w/])${own}`).test(shown))) {
          const report = `/${index}.${ending}:${placeOf(source, source.indexOf(typo))}: ${typo}\n`;
          assert.ok(output.includes(report), `${typo} in:\n${source}`);
          shownCount++;
        }
      }
      assert.ok(shownCount > DOCUMENTS);
    });

    test(`${ending}: after correct, that parser sees the same structure, code and attributes`, async () => {
      const checker = new DocumentChecker(englishSpeller());
      const options = { fileName: `a.${ending}` };
      let changeCount = 0;
      for (const source of plantedDocuments(ending)) {
        const { text, changes } = checker.correct(source, options);
        assert.equal(skeletonOf(text, ending), skeletonOf(source, ending), `${source}\nbecame\n${text}`);
        assert.equal(checker.correct(text, options).text, text);
        changeCount += changes.length;
      }
      assert.ok(changeCount > DOCUMENTS);
    });
  }
});
