import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith } from '../../test/support/files.js';
import { seeded } from '../../test/support/random.js';
import { unpackDebian } from '../support/debian.js';
import { table, time, times, whole } from '../support/table.js';
import { alarmsOf, COMMANDS, percent, typosOf } from './tools.js';

const FILES_OF_KIND = 60;
const TYPOS_IN_FILE = 8;

function sample(folders: readonly string[], ending: RegExp): string[] {
  const paths = folders.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name)),
  );
  const isFit = (path: string): boolean =>
    existsSync(path) && statSync(path).isFile() && statSync(path).size > 3000 && statSync(path).size < 60_000;
  const texts = paths
    .filter((path) => ending.test(path) && !/dict|cspell|\.min\./.test(path) && isFit(path))
    .sort()
    .map((path) => readFileSync(path, 'utf8'));
  const written = [...new Set(texts)].filter((text) => !/.{500}|\ufffd/.test(text));
  return written.filter((_, index) => index % Math.ceil(written.length / FILES_OF_KIND) === 0);
}

const random = seeded(1);

/** Puts real misspellings in the place of some words, at most one to a line. Gives them as `line:word`. */
function plant(text: string, prose: RegExp): [text: string, planted: string[]] {
  const lines = text.split('\n');
  const planted: string[] = [];
  let isInCode = false;
  let isInComment = false;
  for (const [index, line] of lines.entries()) {
    if (/^```|<\/?pre\b/.test(line))
      isInCode = line.startsWith('```') ? !isInCode : line.lastIndexOf('<pre') > line.lastIndexOf('</pre');
    if (/<!--|-->/.test(line)) isInComment = line.lastIndexOf('<!--') > line.lastIndexOf('-->');
    const words =
      isInCode || isInComment || planted.length === TYPOS_IN_FILE || !prose.test(line)
        ? []
        : line.split(' ').filter((word) => typosOf.has(word));
    if (words.length === 0) continue;
    const word = words[random(words.length)];
    const choices = typosOf.get(word) as string[];
    const typo = choices[random(choices.length)];
    lines[index] = line.replace(new RegExp(`(?<![^ ])${word}(?![^ ])`), typo);
    planted.push(`${index + 1}:${typo}`);
  }
  return [lines.join('\n'), planted];
}

/** Published READMEs, pages and source files, from the packages that the checks install, or for tuning the benchmarks. */
export function samples(isTuning: boolean): void {
  const packages = isTuning ? ['bench/node_modules', 'node_modules'] : ['checks/node_modules'];
  const manuals = (isTuning ? ['git-doc'] : ['sqlite3-doc', 'debian-policy']).map(unpackDebian);
  /** The files of each kind, and a line of them that is surely prose. */
  const KINDS: [kind: string, ending: string, texts: string[], prose: RegExp][] = [
    ['READMEs', 'md', sample(packages, /readme\.md$/i), /^[A-Z][a-z]*( [A-Za-z]+[,.]?){6,}$/],
    ['HTML pages', 'html', sample(manuals, /\.html$/), /^(<p>)?[A-Za-z]+( [A-Za-z]+[,.]?){6,}\r?$/],
    ['Source files', 'js', sample(packages, /\.[cm]?js$/), /^\s*(\/\/|\*) [A-Za-z]+( [A-Za-z]+[,.]?){5,}$/],
  ];

  const row = table(
    'Documents',
    'Files',
    'Alarms',
    'cspell',
    'Typos planted',
    'Found',
    'cspell',
    'Time',
    'cspell',
    'Faster by',
  );
  for (const [kind, ending, texts, prose] of KINDS) {
    const path = folderWith();
    const planted: string[] = [];
    for (const folder of ['clean', 'planted']) mkdirSync(path(folder));
    for (const [index, text] of texts.entries()) {
      const [changed, typos] = plant(text, prose);
      writeFileSync(path(`clean/${index}.${ending}`), text);
      writeFileSync(path(`planted/${index}.${ending}`), changed);
      planted.push(...typos.map((typo) => `${index}.${ending}:${typo}`));
    }
    const [[ours, ourTime], [theirs, theirTime]] = COMMANDS.map((command) => alarmsOf(command, path('clean'), 3));
    const found = COMMANDS.map((command) => new Set(alarmsOf(command, path('planted'))[0]));
    const shares = found.map((alarms) => percent(planted.filter((typo) => alarms.has(typo)).length, planted.length));
    row(
      `${texts.length} ${kind}`,
      whole(ours.length),
      whole(theirs.length),
      whole(planted.length),
      ...shares,
      time(ourTime),
      time(theirTime),
      times(theirTime / ourTime),
    );
    if (!isTuning) continue;
    const wordsOf = (alarms: readonly string[]): string =>
      [...new Set(alarms.map((alarm) => alarm.split(':')[2]))].join(' ');
    console.error(
      `Only ours: ${wordsOf(ours.filter((alarm) => !theirs.includes(alarm)))}\nMissed: ${wordsOf(planted.filter((typo) => !found[0].has(typo)))}`,
    );
  }
}
