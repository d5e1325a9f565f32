import assert from 'node:assert/strict';
import { DocumentChecker } from '../../../src/spell/documents/index.js';
import { englishSpeller } from '../../../src/spell/en/index.js';
import { suite } from '../../support/suite.js';

const speller = englishSpeller();
const checker = new DocumentChecker(speller);
const inProject = (...texts) => texts.reduce((own, text) => own.learn(text), new DocumentChecker(speller));
const typosIn = (text, fileName, own = checker) =>
  own.check(text, { typosOnly: true, fileName }).map(({ word }) => word);

function assertUnchanged(fileName, ...texts) {
  for (const text of texts) assert.equal(checker.correct(text, { fileName }).text, text);
}

suite('what counts as a typo', (test) => {
  test('a swap in a short common word does', () => {
    for (const word of ['teh', 'adn', 'hte', 'taht', 'wiht']) {
      const text = `We saw ${word} cat in the garden.`;
      const project = inProject('The cat and the dog that came with us. '.repeat(3000), text);
      assert.deepEqual([typosIn(text), typosIn(text, 'a.md', project)], [[word], [word]]);
    }
  });

  test('a regular ending on an irregular verb does, with the right form first', () => {
    const findings = checker.check('It was sended and then runned. He builded what she throwed.', { typosOnly: true });
    assert.deepEqual(
      findings.map(({ word, suggestions }) => `${word} ${suggestions[0]}`),
      ['sended sent', 'runned ran', 'builded built', 'throwed threw'],
    );
  });

  test('identifiers in XML of any name, and words with an escape in them, do not', () => {
    assert.deepEqual(typosIn('<?xml version="1.0"?>\n<outlet key="sourceID" id="destinationID"/>', 'a.xib'), []);
    for (const fileName of ['a.js', 'a.properties', 'a.txt'])
      assert.deepEqual(typosIn(String.raw`label = "the n\u00e4me of the Stra\u00dfe is r\xe9sum\xe9"`, fileName), []);
  });

  test('a contraction in an identifier does not', () => {
    assert.deepEqual(typosIn('function methodDoesntThrow() {}', 'a.js'), []);
    assert.deepEqual(typosIn('// This method doesnt throw.', 'a.js'), ['doesnt']);
  });

  test("a coined verb in -ise, or a form of the project's term, does not", () => {
    const text = 'We relativise the path after tokenising it, and lock the mmaped file.';
    assert.deepEqual(typosIn(text, 'a.md', inProject('tokenizing mapped mmap(x) '.repeat(20), text)), []);
  });

  test('a name from the list of authors does not, wherever it stands', () => {
    const text = 'The list was sorted (cui fliter) with a filter.';
    assert.deepEqual(typosIn(text, 'a.md', inProject(text)), ['fliter']);
    assert.deepEqual(typosIn(text, 'a.md', inProject(text, 'cui fliter <cui@example.com>\n')), []);
  });

  test('a short capitalised word inside a sentence does not, unless its correction is a name too', () => {
    assert.deepEqual(typosIn('Turn off the Nagle algorithm before Fridya comes.'), ['Fridya']);
  });

  test('translated messages do not, but the English ones among them do', () => {
    const messages = {
      'Show help': 'Mostra la schermata di aiuto',
      'Generated value': 'valore generato',
      'Too many arguments': 'Troppi argomenti inseriti, massimo possibile',
      'Missing argument': 'Argomento richiesto mancante',
      'Unknown options': 'Opzioni sconosciute oppure sbagliate',
      'Invalid file': 'File configurazione invalido',
      'Not enough values': 'Numero insufficiente valori richiesti',
    };
    assert.deepEqual(typosIn(`${JSON.stringify(messages, null, 2)}\n\n// We could not recieve the mail.`, 'it.js'), [
      'recieve',
    ]);
  });
});

suite('what correct changes', (test) => {
  test('a typo at the start of a docstring or of a wrapped line, or with its last letter lost', () => {
    for (const [text, wrong, right] of [
      ['def f():\n    """Recieve the mail."""', 'Recieve', 'Receive'],
      ['# This is the place where we keep the\n# mesage.\n', 'mesage', 'message'],
      ['# It works on 10.10 and presumbaly 10.11, so we keep it.\n', 'presumbaly', 'presumably'],
      ['# The node is unknow to the others.\n', 'unknow', 'unknown'],
    ])
      assert.equal(checker.correct(text, { fileName: 'a.py' }).text, text.replace(wrong, right));
  });

  test('not names', () => {
    assertUnchanged(
      'a.md',
      'Thanks to González and Martínez for the patch.',
      'Müller wrote the patch, and François read it.',
      'It was reported by Michal and fixed by Signell last week.',
      'Michal Signell wrote the first version.',
      'Collison wrote the patch. Lal reviewed it.',
      'We moved the office to Lisboa in the spring.',
    );
  });

  test('not fields, commands, or functions that are used as verbs', () => {
    assertUnchanged(
      'a.c',
      '/* Copy the CHADDR and SIADDR fields of the packet. */',
      '/* Use the ndd command to read the value. */',
      "/* The socket was accept'd and then free'd by the server. */",
      '/* The file was statted before it was opened. */',
    );
  });

  test('not a word that was coined from a known one', () => {
    const project =
      'Return the code and the node, optimize the directories, and see that it runs when aligned. '.repeat(400);
    for (const word of ['runas', 'cnode', 'optimizy', 'directoriness', 'alignes', 'texties', 'automagically']) {
      const text = `// This is where we need the ${word} of the file.`;
      assert.equal(inProject(project, text).correct(text, { fileName: 'a.c' }).text, text);
    }
  });

  test('not a regular ending on an irregular verb, where grammar would have to choose', () => {
    assertUnchanged('a.md', 'The option is setted in the decoder.', 'The test was runned in the morning.');
  });

  test('not a misspelling that is the subject of its sentence', () => {
    assertUnchanged(
      'a.md',
      '- fix typo: Strcutures -> Structures in the list of the types',
      'The old name recieve is now `receive` in all the modules.',
      'Fixed the misspelled word recieve in the guide.',
      'People often write recieve [sic] in the mail.',
    );
  });

  test('not code in a comment, or a directive to a tool', () => {
    assertUnchanged(
      'a.java',
      '/**\n * <pre>\n * send the mesage to the server\n * </pre>\n */',
      '/** Call {@code send the mesage here} first. */',
      '// return mesage',
    );
    assertUnchanged(
      'a.sh',
      '#PBS -N job recieve',
      '#SBATCH --comment the job recieve',
      '# shellcheck disable the recieve check',
    );
  });
});
