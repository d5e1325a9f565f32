// npm run bench:hunspell -- [--languages de,hu] [SECTION…]
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { decodeDictionary, Speller, type SpellingDictionary } from '../dist/spell/index.js';
import { filesAt, hunspellAsm, stemOf } from '../scripts/data/hunspell.js';
import { correctionsOf, distinctWordsOf, LANGUAGES } from '../scripts/data/libreoffice.js';
import { isHeldOut } from '../scripts/data/misspellings.js';
import { requireDebian } from '../scripts/data/packages.js';
import { LIKE_LANGUAGES, scoreLike } from './hunspell/like.js';
import { fresh, sampleOf, typos } from './support/lists.js';
import { inNewProcess, median, once, raceOver } from './support/measure.js';
import { flagsOf, runSections } from './support/sections.js';
import { megabytes, table, time, times, whole } from './support/table.js';

const SUGGESTED_WORDS = 200;
const WARMING_WORDS = 100;
const MAX_PAIRS = 150;
const MIN_PAIRS = 10;
const LOADS = 11;
const SUGGESTIONS_AFTER_LOAD = 10;

const { values, positionals } = flagsOf({ languages: { type: 'string' } });
const languages = values.languages?.split(',') ?? LANGUAGES;
requireDebian({ unzip: '/usr/bin/unzip' });

// Each instance of hunspell-asm adds listeners.
process.setMaxListeners(0);

const folder = mkdtempSync(join(tmpdir(), 'lexomaton-bench-'));
const fileOf = (language: string): string => join(folder, `${language}.spell`);
const workFile = join(folder, 'work.json');
type Cost = { time: number; bytes: number };
const cold = (job: string, language: string): Cost =>
  inNewProcess(new URL('hunspell/cold-case.ts', import.meta.url), job, language, fileOf(language), workFile);
const compileTimes = new Map<string, number>();

/** Compiles a language into its file, if no section has yet, and returns the path. */
function compiledFileOf(language: string): string {
  if (!compileTimes.has(language)) compileTimes.set(language, cold('compile', language).time);
  return fileOf(language);
}

function* dictionaries(): Generator<[string, SpellingDictionary]> {
  for (const language of languages) yield [language, decodeDictionary(readFileSync(compiledFileOf(language)))];
}

/** The results for lexomaton and for Hunspell. Each is a median, since what the allocator keeps differs by over 10 MB from one process to the next. */
function loadingCosts(language: string): Cost[] {
  const corrections = correctionsOf(language).slice(0, SUGGESTIONS_AFTER_LOAD);
  const work = { words: distinctWordsOf(language), typos: corrections.map(([wrong]) => wrong) };
  writeFileSync(workFile, JSON.stringify(work));
  const rounds = Array.from({ length: LOADS }, () => [cold('load', language), cold('asm', language)]);
  return [0, 1].map((side) => ({
    time: median(rounds.map((round) => round[side].time)),
    bytes: median(rounds.map((round) => round[side].bytes)),
  }));
}

function compareLoading(): void {
  const row = table(
    'Compiling and loading, against hunspell-asm',
    'Language',
    'Compile',
    'File',
    'Source',
    'Its gzip',
    'Load',
    'Theirs',
    'Memory',
    'Theirs',
  );
  const kilobytes = (bytes: number): string => `${whole(bytes / 1000)} KB`;
  for (const language of languages) {
    const path = compiledFileOf(language);
    const [ours, theirs] = loadingCosts(language);
    const sources = Object.values(filesAt(stemOf(language)));
    const sizes = [
      statSync(path).size,
      sources[0].length + sources[1].length,
      gzipSync(sources[0]).length + gzipSync(sources[1]).length,
    ];
    const compiled = compileTimes.get(language) as number;
    row(
      language,
      time(compiled),
      ...sizes.map(kilobytes),
      time(ours.time),
      time(theirs.time),
      megabytes(ours.bytes),
      megabytes(theirs.bytes),
    );
  }
}

async function compareSpeed(): Promise<void> {
  const row = table(
    'Speed, against hunspell-asm',
    'Language',
    'check',
    'Faster by',
    'check, edits',
    'Faster by',
    'suggest',
    'Faster by',
  );
  for (const [language, dictionary] of dictionaries()) {
    const [speller, peer] = [new Speller(dictionary), (await hunspellAsm())(filesAt(stemOf(language)))];
    const words = fresh(sampleOf(distinctWordsOf(language), 5000));
    const edits = typos(words, 3000);
    const cells: string[] = [];
    for (const sample of [words, edits]) {
      const [theirs, ours] = await raceOver(
        sample,
        (word) => peer.spell(word),
        (word) => speller.check(word),
      );
      cells.push(time(ours), times(theirs / ours));
    }
    const wrong = edits.filter((word) => !speller.check(word) && !peer.spell(word));
    for (const checker of [peer, speller]) for (const word of wrong.slice(-WARMING_WORDS)) checker.suggest(word);
    const [theirs, ours] = [peer, speller].map(
      (checker) => once(() => wrong.slice(0, SUGGESTED_WORDS).map((word) => checker.suggest(word)))[1],
    );
    row(language, ...cells, time(ours / SUGGESTED_WORDS), times(theirs / ours));
  }
}

async function compareSuggestions(): Promise<void> {
  const row = table(
    'First suggestion right, with no frequencies',
    'Language',
    'Held-out pairs',
    'Ours',
    'Hunspell',
    'Standard error',
  );
  const leads: number[] = [];
  for (const [language, dictionary] of dictionaries()) {
    const [speller, peer] = [new Speller(dictionary), (await hunspellAsm())(filesAt(stemOf(language)))];
    const all = correctionsOf(language).filter(
      (pair) => isHeldOut(pair) && !peer.spell(pair[0]) && peer.spell(pair[1]),
    );
    const pairs = all.filter((_, index) => index % Math.ceil(all.length / MAX_PAIRS) === 0);
    if (pairs.length < MIN_PAIRS) continue;
    const [ours, theirs] = [speller, peer].map(
      (checker) =>
        pairs.filter(([wrong, right]) => checker.suggest(wrong)[0]?.toLowerCase() === right.toLowerCase()).length /
        pairs.length,
    );
    leads.push(100 * (ours - theirs));
    row(
      language,
      whole(pairs.length),
      ...[ours, theirs, Math.sqrt((theirs * (1 - theirs)) / pairs.length)].map((share) => (100 * share).toFixed(1)),
    );
  }
  console.log(`\nThe mean lead is ${(leads.reduce((sum, lead) => sum + lead, 0) / leads.length).toFixed(1)} points.`);
}

function compareLike(): void {
  requireDebian({ 'libhunspell-dev': '/usr/include/hunspell/hunspell.h', gcc: '/usr/bin/cc' });
  const row = table(
    "Words added with like, against libhunspell's add_with_affix",
    'Language',
    'New word ends',
    'Right forms',
    'Accepted',
    'Near misses',
    'Rejected',
    'All agree',
    'First add',
    'Later adds',
  );
  const percent = (part: number, all: number): string => `${((100 * part) / all).toFixed(1)}%`;
  for (const language of values.languages?.split(',') ?? LIKE_LANGUAGES) {
    for (const endsAlike of [true, false]) {
      const dictionary = decodeDictionary(readFileSync(compiledFileOf(language)));
      const { right, missed, wrong, passed, addTimes } = scoreLike(language, dictionary, endsAlike);
      row(
        language,
        endsAlike ? 'as its model' : 'differently',
        whole(right),
        percent(right - missed.length, right),
        whole(wrong),
        percent(wrong - passed.length, wrong),
        percent(right + wrong - missed.length - passed.length, right + wrong),
        time(addTimes[0]),
        time(median(addTimes)),
      );
    }
  }
}

await runSections(positionals, {
  loading: compareLoading,
  speed: compareSpeed,
  suggestions: compareSuggestions,
  like: compareLike,
});
rmSync(folder, { recursive: true });
