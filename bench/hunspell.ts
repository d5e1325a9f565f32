// npm run bench:hunspell
// Builds four Hunspell dictionaries, and compares `check` on each with the real hunspell.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { loadDawg } from '../dist/io/node.js';
import { Speller } from '../dist/spell/index.js';
import { seeded } from '../test/support/random.js';
import { requireDebian } from './support/debian.js';
import { typos } from './support/lists.js';
import { table, whole } from './support/table.js';

const SAMPLE_SIZE = 5000;
/** Word lists that were made apart from the dictionaries. Debian has no Russian one, but many Ukrainian words are Russian too. */
const OUTSIDE_LISTS = {
  en: ['wamerican', '/usr/share/dict/american-english'],
  de: ['wngerman', '/usr/share/dict/ngerman'],
  fr: ['wfrench', '/usr/share/dict/french'],
  ru: ['wukrainian', '/usr/share/dict/ukrainian'],
};
requireDebian({ hunspell: '/usr/bin/hunspell', ...Object.fromEntries(Object.values(OUTSIDE_LISTS)) });

function sampleOf(count: number, at: (index: number) => string): string[] {
  const random = seeded(count);
  return Array.from({ length: SAMPLE_SIZE }, () => at(random(count)));
}

/** The lines that hunspell finds fault with. */
function refusedBy(stem: string, words: readonly string[]): Set<string> {
  const options = {
    input: `${words.join('\n')}\n`,
    encoding: 'utf8',
    env: { ...process.env, LC_ALL: 'C.UTF-8' },
  } as const;
  return new Set(execFileSync('hunspell', ['-d', stem, '-i', 'UTF-8', '-L'], options).split('\n'));
}

const folder = mkdtempSync(join(tmpdir(), 'lexomaton-bench-'));
const row = table(
  'Agreement with hunspell',
  'Dictionary',
  'Sample',
  'Agree',
  'Only hunspell accepts',
  'Only we accept',
);
for (const [language, [, outsidePath]] of Object.entries(OUTSIDE_LISTS)) {
  const stem = join(dirname(createRequire(import.meta.url).resolve(`dictionary-${language}`)), 'index');
  const file = join(folder, `${language}.dawg`);
  execFileSync(process.execPath, ['dist/cli/main.js', 'build', `${stem}.dic`, '-o', file, '--json']);
  const dawg = await loadDawg(file);
  const speller = new Speller(dawg, { locale: language });
  const built = sampleOf(dawg.size, (index) => dawg.at(index) as string);
  const outside = readFileSync(outsidePath, 'utf8').trim().split('\n');
  const samples = {
    'built words': built,
    'random edits of them': typos(built, SAMPLE_SIZE),
    'an outside list': sampleOf(outside.length, (index) => outside[index]),
  };
  for (const [name, sample] of Object.entries(samples)) {
    // hunspell's command line cuts text into words by rules of its own, so only plain words are compared.
    const words = sample.filter((word) =>
      /^\p{L}+$/u.test(language === 'fr' ? word.replace(/(?<=.)['’](?=.)/, '') : word),
    );
    const refused = refusedBy(stem, words);
    const theirs = words.filter((word) => !refused.has(word) && !speller.check(word));
    const ours = words.filter((word) => refused.has(word) && speller.check(word));
    const shown = (found: string[]): string =>
      found.length + (found.length ? ` (${found.slice(0, 3).join(', ')})` : '');
    const title = `${language}: ${whole(dawg.size)} words, ${whole(statSync(file).size / 1000)} KB`;
    const agreement = (100 * (1 - (theirs.length + ours.length) / words.length)).toFixed(2);
    row(sample === built ? title : '', `${whole(words.length)} ${name}`, `${agreement}%`, shown(theirs), shown(ours));
  }
}
rmSync(folder, { recursive: true });
