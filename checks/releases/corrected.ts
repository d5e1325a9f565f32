// The wrong results of a release that have been corrected. Any other difference from it fails the check.
const wordsOf = (entries) => entries.map(([word]) => word);
const linesOf = ({ text }) => text.split(/\r?\n/);

export const CORRECTED = [
  {
    reason:
      '4bc0c9c took any list with a word such as !Kung or ~ish for one of cspell, and so dropped or changed words.',
    matches: ({ release, kind, input }) =>
      release === '4bc0c9c' && kind === 'list' && input.format !== 'cspell' && /^[!~]/m.test(input.text),
  },
  {
    reason: '4bc0c9c accepted some words in capitals with an apostrophe, which Hunspell refuses.',
    matches: ({ release, input, old, now }) =>
      release === '4bc0c9c' &&
      typeof input === 'number' &&
      String(old.filter((word) => now.includes(word) || !/^[A-Z]+'[A-Z]+$/.test(word))) === String(now),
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
