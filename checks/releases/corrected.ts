// The wrong results of a release that have been corrected. Any other difference from it fails the check.
const wordsOf = (entries) => entries.map(([word]) => word);
const linesOf = ({ text }) => text.split(/\r?\n/);

export const CORRECTED = [
  {
    reason:
      '4bc0c9c took any list with a word such as !Kung or ~ish for one of cspell, and so dropped or changed words.',
    matches: ({ release, kind, input, now }) =>
      release === '4bc0c9c' &&
      kind === 'list' &&
      input.format !== 'cspell' &&
      /^[!~]/m.test(input.text) &&
      Array.isArray(now),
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
