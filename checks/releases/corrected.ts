// The wrong results of a release that have been corrected. Any other difference from it fails the check.
import { execFileSync } from 'node:child_process';
import { folderWith } from '../../test/support/files.js';
import { mixedDictionary } from '../../test/support/random-hunspell.js';

const wordsOf = (entries) => entries.map(([word]) => word);
const linesOf = ({ text }) => text.split(/\r?\n/);

function hunspellAccepts(seed, word) {
  const { aff, dic } = mixedDictionary(seed);
  const args = ['-l', '-1', '-i', 'UTF-8', '-d', folderWith({ 'own.aff': aff, 'own.dic': dic })('own')];
  return execFileSync('hunspell', args, { input: `${word}\t\n`, encoding: 'utf8' }) === '';
}

export const CORRECTED = [
  {
    reason: 'fed2fed took the marks of cspell and Vim for parts of words, and so misread their lists.',
    matches: ({ release, kind, input }) =>
      release === 'fed2fed' &&
      kind === 'list' &&
      input.format === 'auto' &&
      (/\w # |\/!/.test(input.text) || (/^# /m.test(input.text) && /^[!~]/m.test(input.text))),
  },
  {
    reason: 'fed2fed refused English possessives, prefixes, plurals of acronyms and joined words that it did not list.',
    matches: ({ release, kind, input, now }) =>
      release === 'fed2fed' && kind === 'verdict' && now && /[-‑ '’]|[A-Z]s$/.test(input),
  },
  {
    reason:
      '4bc0c9c took any list with a word such as !Kung or ~ish for one of cspell, and so dropped or changed words.',
    matches: ({ release, kind, input }) =>
      release === '4bc0c9c' && kind === 'list' && input.format !== 'cspell' && /^[!~]/m.test(input.text),
  },
  {
    reason: '4bc0c9c judged some words in capitals otherwise than Hunspell does.',
    matches: ({ release, input, old, now }) =>
      release === '4bc0c9c' &&
      typeof input === 'number' &&
      [...old, ...now].every(
        (word) => old.includes(word) === now.includes(word) || hunspellAccepts(input, word) === now.includes(word),
      ),
  },
  {
    reason: '4bc0c9c accepted strings that are no compounds where a joint may be fused, as Hunspell 1.7.1 does.',
    matches: ({ release, input, old, now }) =>
      release === '4bc0c9c' &&
      typeof input === 'number' &&
      /^CHECKCOMPOUNDPATTERN \S+ \S+ \S/m.test(mixedDictionary(input).aff) &&
      now.every((word) => old.includes(word)),
  },
  {
    reason: '3810522 dropped A+ and made nix of *nix, in a list with a comment and in any given with --words.',
    matches: ({ release, kind, input, old, now }) =>
      release === '3810522' &&
      (kind === 'list'
        ? Array.isArray(now) &&
          wordsOf(now).some(
            (word) => /^[*+]|[*+]$/.test(word) && linesOf(input).includes(word) && !wordsOf(old).includes(word),
          )
        : kind === 'command' && input.includes('Disney+')),
  },
];
