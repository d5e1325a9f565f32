// Asks each release and today's package the same seeded questions. Where a release gave an answer, today's must be the same.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { libraryIn, packageOf, RELEASES } from '../../scripts/releases.js';
import { folderWith } from '../../test/support/files.js';
import { randomWord, seeded, withEdits } from '../../test/support/random.js';
import { mixedDictionary } from '../../test/support/random-hunspell.js';
import { suite } from '../../test/support/suite.js';
import { CORRECTED } from './corrected.js';
import { TODAY } from './today.js';

const WORDS = [
  'cat',
  'Zulu',
  'New York',
  'C++',
  'A+',
  '*nix',
  '+44',
  'A*',
  '!Kung',
  '~ish',
  'C#',
  'route 66',
  'AC/DC',
  "it's",
  'café',
];
const REMARKS = ['# list', '// list', '', 'word', 'dog # remark', 'owl/!', '#tag'];

function wordList(random) {
  const separator = ['', '', '', '\t', ',', ';', ' '][random(7)];
  const lineOf = () =>
    random(6) === 0
      ? REMARKS[random(REMARKS.length)]
      : WORDS[random(WORDS.length)] + (separator && separator + random(2000));
  return Array.from({ length: 1 + random(5) }, lineOf).join(random(4) === 0 ? '\r\n' : '\n');
}

/** Each is its kind, its input, and how to ask a library. `other` is the library on the other side. */
function* questions() {
  const random = seeded(1);
  for (let count = 0; count < 4000; count++) {
    const [text, format] = [
      wordList(random),
      ['auto', 'auto', 'auto', 'words', 'counts', 'csv', 'cspell', 'vim'][random(8)],
    ];
    yield ['list', { text, format }, (own) => own.parseWordList(Buffer.from(text), { format })];
  }
  for (let count = 0; count < 150; count++) {
    const entries = Array.from({ length: 40 }, () => [randomWord(random, [...'abcéA😀'], 1 + random(6)), random(4)]);
    const [words, query] = [entries.map(([word]) => word), withEdits(random, entries[0][0], 1, 'abc')];
    const options = { transpositions: random(2) === 0, ignoreCase: random(2) === 0, limit: [undefined, 3][random(2)] };
    const lookUp = (set) => [
      set.fuzzy(query, count % 4, options),
      set.complete(query[0] ?? '', options),
      set.has(query),
      [...set],
    ];
    yield ['lookup', entries, (own) => [own.Dawg.fromEntries(entries), new own.Trie(words)].map(lookUp)];
    yield [
      'distance',
      entries,
      (own) => [own.closest(query, words, options), words.map((word) => own.editDistance(query, word, options))],
    ];
    yield [
      'search',
      entries,
      (own) => [new own.Autocomplete(words).search(query), new own.SubstringSet(words).find(words[1])],
    ];
    yield ['file', entries, (own, other) => lookUp(own.decodeDawg(other.encodeDawg(other.Dawg.fromEntries(entries))))];
    yield [
      'file',
      entries,
      (own, _, today) => lookUp(own.decodeDawg(today.encodeReadyDawg(today.Dawg.fromEntries(entries)))),
    ];
    yield [
      'file',
      entries,
      (own, other) => own.SuffixArray.fromBytes(new other.SuffixArray(words.join()).toBytes()).lookup('a'),
    ];
    yield [
      'user words',
      words,
      (own, other) =>
        own
          .englishSpeller()
          .importUserWords(other.englishSpeller().add(words[0]).remove('cat').exportUserWords())
          .exportUserWords(),
    ];
  }
  for (let seed = 0; seed < 40; seed++) {
    const source = mixedDictionary(seed);
    const verdictsOf = (own, dictionary) => source.words.filter((word) => new own.Speller(dictionary).check(word));
    yield ['compiled', seed, (own) => verdictsOf(own, own.compileHunspell(source))];
    yield [
      'file',
      seed,
      (own, other) => verdictsOf(own, own.decodeDictionary(other.encodeDictionary(other.compileHunspell(source)))),
    ];
    yield [
      'file',
      seed,
      (own, _, today) =>
        verdictsOf(own, own.decodeDictionary(today.encodeReadyDictionary(today.compileHunspell(source)))),
    ];
  }
  for (const line of readFileSync('test/fixtures/speller/verdicts-en.tsv', 'utf8').trim().split('\n').slice(1)) {
    const [word] = line.split('\t');
    yield ['verdict', word, (own) => own.englishSpeller().check(word)];
  }
}

const FILES = {
  'pets.txt': 'cat\t5\ncot\t9\n',
  'own.txt': 'Disney+\nzorvath\n',
  'a.txt': 'We recieve it, zorvath.\n',
  'ok.txt': 'Fine.\n',
  'package.json': '{ "dependencies": { "lexomaton": "1", } ',
};
const COMMANDS =
  `build pets.txt -o pets.dawg|build pets.txt -o pets.txt|build missing.txt -o x.dawg|list pets.dawg --weights|list pets.dawg --json
  |list own.txt|info pets.dawg --json|dot pets.dawg|fuzzy cut -k 1 -d pets.dawg|fuzzy cut --json -d pets.txt|fuzzy cut -k x|complete ca -d pets.dawg
  |suggest recieve --limit 1|suggest recieve --json|suggest Disney+ --words own.txt --limit 1|check ok.txt|check a.txt|check a.txt --json
  |check a.txt --unique|check a.txt --words own.txt|check missing.txt|correct a.txt|correct a.txt --json|correct a.txt --write|check --nonsense|nonsense|-vv`.split(
    /\s*\|/,
  );

/** Its status and what it prints, less the suggestions after the first and the figures that are measured or fitted. */
function outcomeOf(folder, cwd, command) {
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const { status, stdout } = spawnSync(process.execPath, [resolve(folder, bin.lexomaton), ...command.split(' ')], {
    cwd,
    encoding: 'utf8',
  });
  const shape = stdout
    .replace(/(zorvath)( ->.*|","suggestions":\[.*\])/g, '$1')
    .replace(/(?<=receive"?),.*?(?=\]|$)/gm, '')
    .replace(/"confidence":[\d.]+|[\d.]+ m?s\b/g, '#');
  return { status, shape };
}

function assertNoDifference(release, answers) {
  const differences = answers.filter(({ old, now }) => !isDeepStrictEqual(old, now));
  const unexplained = differences.filter((own) => !CORRECTED.some(({ matches }) => matches({ ...own, release })));
  const examples = unexplained.slice(0, 12).map((own) => JSON.stringify(own).slice(0, 400));
  assert.equal(unexplained.length, 0, [`${unexplained.length} differences, such as:`, ...examples].join('\n'));
}

function attempt(ask) {
  try {
    return { answer: ask() };
  } catch (error) {
    return { error: error.message };
  }
}

suite('the behaviour of each release', (test) => {
  for (const release of RELEASES) {
    test(`the library answers as that of ${release} did, and each opens the other's files`, async () => {
      const [old, today] = await Promise.all([packageOf(release), TODAY].map(libraryIn));
      const answers = [...questions()].flatMap(([kind, input, ask]) => {
        const [then, now] = [attempt(() => ask(old, today, today)), attempt(() => ask(today, old, today))];
        // What a release lacked or refused, no program can rely on. But it has to open every file of a kind that it had.
        const isLacking = /is not a (function|constructor)/.test(then.error ?? now.error);
        return isLacking || ('error' in then && kind !== 'file')
          ? []
          : { kind, input, old: then.answer ?? then, now: now.answer ?? now };
      });
      assert.ok(answers.length > 1000);
      assertNoDifference(release, answers);
    });

    test(`the commands of ${release} print the same shapes, and end with the same statuses`, () => {
      const [thenFolder, nowFolder] = [folderWith(FILES)(), folderWith(FILES)()];
      const answers = COMMANDS.map((input) => ({
        kind: 'command',
        input,
        old: outcomeOf(packageOf(release), thenFolder, input),
        now: outcomeOf(TODAY, nowFolder, input),
      }));
      const isRefused = ({ input, old }) => old.status === 2 && !/missing|nonsense|-k x|-o pets.txt/.test(input);
      assertNoDifference(
        release,
        answers.filter((own) => !isRefused(own)),
      );
    });
  }
});
