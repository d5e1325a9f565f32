// Gives the pipe and the real hunspell the same folders, environment and flags.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { treeWith } from '../../test/support/documents.js';
import { suite } from '../../test/support/suite.js';

const AFFIXES = "SET UTF-8\nWORDCHARS '’\nICONV 1\nICONV ’ '\nSFX S Y 1\nSFX S 0 s .\n";
const PERSONAL = [
  'home/.hunspell_en_US',
  'home/.hunspell_en_AU',
  'home/own',
  'here/.hunspell_en_US',
  'here/own',
  'home/other',
];
const wordOf = (name) => name.replace(/[^a-z]/gi, '').toLowerCase();
const FILES = {
  ...Object.fromEntries(
    ['US', 'AU'].flatMap((own) => [
      [`dic/en_${own}.aff`, AFFIXES],
      [`dic/en_${own}.dic`, `3\ncat/S\nit's\nzorb${own}\n`],
    ]),
  ),
  'dic/en_med.dic': '1\nmedic/S\n',
  ...Object.fromEntries(PERSONAL.map((name) => [name, `${wordOf(name)}\n`])),
};
const WORDS = `cats medics zorbUS zorbAU ${PERSONAL.map(wordOf).join(' ')}\n`;
const LINES = "cat dogg\tdogt\ndogg\ncats\nhttp://dogx.com/cat it's cat@dogz.org\n";

/** What it prints with no banner or suggestions, and the files that then have the word `added`. */
function outcomeOf(program, flags, variables, input) {
  const path = treeWith(FILES);
  const env = { PATH: process.env.PATH, HOME: path('home'), DICPATH: path('dic'), LANG: 'C.UTF-8', ...variables };
  const { stdout } = spawnSync(program[0], [...program.slice(1), ...flags.split(' ')], {
    cwd: path('here'),
    env,
    input,
    encoding: 'utf8',
  });
  const files = readdirSync(path(), { recursive: true }).filter(
    (name) => !name.includes('.cache') && statSync(path(name)).isFile(),
  );
  return {
    printed: stdout
      .replace(/^@.*\n/, '')
      .replace(/^& (.*) \d+ (\d+):.*/gm, '# $1 $2')
      .replace(/^\+.*/gm, '*'),
    saved: files.filter((name) => /^added$/m.test(readFileSync(path(name), 'utf8'))),
  };
}

suite('the pipe beside hunspell', (test) => {
  for (const [flags, input, variables] of [
    ...['-d en_US', '-d en_AU', '-d en_US -p own', '-d en_US -p other', '-d en_US,en_med'].map((own) => [
      `-a ${own}`,
      `${WORDS}*added\n#\n`,
    ]),
    ...[{ LANG: 'en_AU' }, { LANG: 'en_US' }, { DICTIONARY: 'en_AU' }, { WORDLIST: 'own', LANG: 'en_US' }].map(
      (own) => ['-a', `${WORDS}*added\n#\n`, own],
    ),
    ...['-a -1', '-l -1', '-G', '-w', '-L', '-G -L', '-l --check-url', '-l --check-apostrophe'].map((own) => [
      `${own} -d en_US`,
      LINES,
    ]),
  ]) {
    test(`${flags} ${JSON.stringify(variables ?? {})}`, () => {
      const [theirs, ours] = [['hunspell'], [process.execPath, resolve('dist/cli/main.js')]].map((program) =>
        outcomeOf(program, flags, variables, input),
      );
      assert.notEqual(theirs.printed, '');
      assert.deepEqual(ours, theirs);
    });
  }
});
