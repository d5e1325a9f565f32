import assert from 'node:assert/strict';
import fc from 'fast-check';
import { DocumentChecker } from '../../../src/spell/documents/index.js';
import { UnknownWordFinder } from '../../../src/spell/documents/unknown-words.js';
import { englishSpeller } from '../../../src/spell/en/index.js';
import { Speller } from '../../../src/spell/index.js';
import { germanDictionary } from '../../support/german.js';
import { forAll } from '../../support/random.js';
import { suite } from '../../support/suite.js';

const checker = new DocumentChecker(englishSpeller());
const inGerman = new DocumentChecker(new Speller(germanDictionary()));
const wordsIn = (text, options, own = checker) => own.check(text, options).map(({ word }) => word);
const typosIn = (text, own) => wordsIn(text, { typosOnly: true }, own);
const corrected = (text, fileName) => checker.correct(text, { fileName }).text;

suite('DocumentChecker', (test) => {
  test('finds words as a reader sees them, at their places in the source', () => {
    const html = '<p class="x">\n😀 Sch&ouml;ne Grüsse</p>';
    const [{ suggestions, ...place }, ...others] = inGerman.check(html, { syntax: 'html' });
    assert.deepEqual(
      [place, suggestions[0], others],
      [{ word: 'Grüsse', start: 29, end: 35, line: 2, column: 15 }, 'Grüße', []],
    );
    assert.deepEqual(wordsIn('A `mesage` to re**cie**ve', { fileName: 'docs\\a.md' }), ['recieve']);
    assert.deepEqual(checker.check('A mesage', { limit: 0 })[0].suggestions, []);
  });

  test('knows software terms unless told not to, and sees words that are added later', () => {
    const speller = englishSpeller();
    const [plain, technical] = [false, true].map((own) => new DocumentChecker(speller, { technical: own }));
    const text = 'It returns json to Zorvath.';
    assert.deepEqual([wordsIn(text, {}, plain), wordsIn(text, {}, technical)], [['json', 'Zorvath'], ['Zorvath']]);
    speller.add('Zorvath').remove('json');
    assert.deepEqual([wordsIn(text, {}, technical), typosIn(text, technical)], [['json'], ['json']]);
  });

  test('with a locale, skips elements in another language', () => {
    const html = '<p>A mesage <i lang="fr">sur ordinateur</i></p>';
    assert.deepEqual(wordsIn(html, { syntax: 'html' }, new DocumentChecker(englishSpeller(), { locale: 'en-US' })), [
      'mesage',
    ]);
  });

  test('raises no alarm at a signed token or the prefix of a string', () => {
    assert.deepEqual(wordsIn('Send eyJhbGciOiJub25lIn0.eyJzdWIiOiJkZW1vMCIsImlhdCI6MTcwMDAwMDAwMH0. now'), []);
    assert.deepEqual(wordsIn("x = r'regex' + rb'data' + f'hello' # Bob's mesage", { fileName: 'a.py' }), ['mesage']);
  });

  test('names a bad argument', () => {
    assert.throws(() => new DocumentChecker({}), /speller/);
    assert.throws(() => checker.check('a', { syntax: 'latex' }), /syntax/);
    assert.throws(() => checker.learn(1), /text/);
    assert.throws(() => checker.correct('a', { minConfidence: 2 }), /minConfidence/);
    assert.throws(() => checker.correct('a', { filename: 'a.js' }), { name: 'TypeError', message: /"fileName"/ });
  });

  test('judging each word once finds what checkText does', () => {
    const speller = englishSpeller().add('Node.js').add('Sri Lanko');
    const pieces = [
      'the',
      'catt',
      'Node',
      '.js',
      'Sri',
      'Lanko',
      'www.',
      '.com',
      'fooBarr',
      'impor',
      'tant',
      "'s",
      '2',
      'word '.repeat(30),
    ];
    const piece = fc.constantFrom(...pieces, ' ', ' ', ' ', '-', '-\n', '/', '@', '\u00ad');
    const finders = [false, true].map((identifiers) => new UnknownWordFinder(speller, { identifiers }));
    forAll(
      [fc.array(piece, { maxLength: 30, size: 'max' }), fc.boolean()],
      (parts, identifiers) => {
        const text = parts.join('');
        assert.deepEqual(
          finders[Number(identifiers)].find(text, { all: 0, uncovered: 0 }, () => true),
          speller.checkText(text, { identifiers }),
        );
      },
      1000,
    );
  });
});

suite('telling typos', (test) => {
  test('typos are found, but names, terms and other varieties are not', () => {
    const text = 'Zorvath will recieve teh colour of the webservice from kubelet in english, and retrun it.';
    assert.deepEqual(typosIn(text), ['recieve', 'teh', 'retrun']);
  });

  test("a project's own words can be what was meant, and what it uses often is no typo", () => {
    const text = 'Install Fluxomtaic and run the dispatchar now.';
    const project = new DocumentChecker(englishSpeller())
      .learn('Fluxomatic has a dispatchar(x). '.repeat(56))
      .learn(text);
    assert.deepEqual(
      project.check(text, { typosOnly: true }).map(({ word, suggestions }) => [word, suggestions[0]]),
      [['Fluxomtaic', 'Fluxomatic']],
    );
    assert.deepEqual(typosIn(text), ['dispatchar']);
  });

  test('it works in any language, and skips paragraphs in another', () => {
    const [french, english] = ['Les ressources sont dans le dossier du projet.', 'The ressources are in the folder.'];
    assert.deepEqual(
      checker.check(`${french}\n\n${english}`, { typosOnly: true }).map(({ line }) => line),
      [3],
    );
    assert.deepEqual(
      typosIn('Die Beschreibnug ist nciht da.\n\nThe information is in the direction of the projekt.', inGerman),
      ['Beschreibnug', 'nciht'],
    );
  });
});

suite('correcting a document', (test) => {
  test('fixes the sentences of prose, comments and docstrings', () => {
    for (const [text, name] of [
      ['Pass the payload to the funcion and return it.', 'a.md'],
      ['// Pass the payload to the funcion and return it.\nf(funcion_1)', 'a.go'],
      [
        'def f(x):\n    """Pass the payload to the funcion and return it."""\n    return """to the funcion and back"""',
        'a.py',
      ],
    ])
      assert.equal(corrected(text, name), text.replace('funcion', 'function'));
  });

  test('leaves what is coined, in doubt, code, foreign or talked about', () => {
    const coined = ['checkpointed', 'upgrader', 'requeried', 'sstable', 'webservice'];
    for (const [text, name] of [
      ...coined.map((word) => [`// The reader holds the state previously ${word}.`, 'a.rs']),
      ...['nused', 'accesor', 'schame', 'choosed'].map((word) => [
        `// This method is ${word}, but part of the trait.`,
        'a.rs',
      ]),
      ['The flag (bool) is new. It has two lookups, both slow.', 'a.txt'],
      ['/// ```\n/// assert_eq!(\n///     text(),\n///     "the mesage here is"\n/// );\n/// ```', 'a.rs'],
      ['//export strlength\nfunc f() {\n// Output:\n// the mesage is here\n}', 'a.go'],
      ['//go:generate mesage\n// nolint: mesage', 'a.go'],
      ['{% highlight js %}\nsay the mesage is here\n{% endhighlight %}', 'a.md'],
      ['{{< highlight js >}}\n\nsay the mesage is here\n{{< /highlight >}}', 'a.md'],
      ['Les ressources sont dans le dossier du projet.', 'a.md'],
      ['Use "receive", not "recieve".', 'a.md'],
      ['Do not write "recieve" in the text.', 'a.md'],
      ['Renamed the option recieve to receive', 'a.md'],
    ])
      assert.equal(corrected(text, name), text);
  });

  test("the project's words settle a doubt", () => {
    const text = 'This loads the accesor of the table.';
    const project = new DocumentChecker(englishSpeller()).learn('accessor '.repeat(200)).learn(text);
    assert.equal(project.correct(text).text, text.replace('accesor', 'accessor'));
  });
});
