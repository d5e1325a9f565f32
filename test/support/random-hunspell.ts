// Small random dictionaries in which every option meets every other, and words that are nearly made of them.
import { randomWord, seeded, withEdits } from './random.js';

const FLAG_OPTIONS = { NEEDAFFIX: 'n', FORBIDDENWORD: 'f', KEEPCASE: 'k', ONLYINCOMPOUND: 'o', CIRCUMFIX: 'x' };
const PART_OPTIONS = {
  COMPOUNDFLAG: 'c',
  COMPOUNDBEGIN: 'b',
  COMPOUNDMIDDLE: 'm',
  COMPOUNDEND: 'e',
  COMPOUNDPERMITFLAG: 'p',
};
const MORE_OPTIONS = { COMPOUNDFORBIDFLAG: 'z', FORCEUCASE: 'u', COMPOUNDROOT: 'r' };
const CHECKS = [
  'CHECKCOMPOUNDDUP',
  'CHECKCOMPOUNDTRIPLE',
  'CHECKCOMPOUNDCASE',
  'SIMPLIFIEDTRIPLE',
  'CHECKCOMPOUNDREP',
  'COMPOUNDMORESUFFIXES',
  'COMPOUNDWORDMAX 3',
];
const TOPICS = [
  'case',
  'special',
  'compounds',
  'checks',
  'patterns',
  'rules',
  'mirrored',
  'ignore',
  'convert',
  'sharp',
  'breaks',
];

/** A dictionary about some of the topics, picked by its seed. */
export function mixedDictionary(seed) {
  const random = seeded(Math.imul(seed + 1, 0x85ebca6b) >>> 0);
  return randomDictionary(
    seed,
    TOPICS.filter((_, place) => random(100) < (place < 6 ? 60 : 25)),
  );
}

export function randomDictionary(seed, topics) {
  const random = seeded(Math.imul(seed + 1, 0x9e3779b1) >>> 0);
  const has = (topic) => topics.includes(topic);
  const alphabet = has('sharp') ? "abcssß'" : 'abcde';
  const pick = (items) => items[random(items.length)];
  const some = (items, chance) => [...items].filter(() => random(100) < chance);
  const letters = (min, max) => randomWord(random, alphabet, min + random(max - min + 1));

  const flagOptions = [
    ...(has('special') ? some(Object.entries(FLAG_OPTIONS), 50) : []),
    ...(has('compounds') ? some(Object.entries(PART_OPTIONS), 70) : []),
    ...(has('checks') ? some(Object.entries(MORE_OPTIONS), 30) : []),
  ];
  const options = [
    ...some(['FULLSTRIP'], 30),
    ...(has('checks') ? some(CHECKS, 30) : []),
    ...(has('mirrored') ? ['COMPLEXPREFIXES'] : []),
    ...(has('ignore') ? [`IGNORE ${pick('cg')}`] : []),
    ...(has('sharp') ? ['CHECKSHARPS'] : []),
  ];
  const special = flagOptions.map(([, flag]) => flag);
  const marked = (chance) =>
    [
      ...some(
        special.filter((flag) => 'cbmep'.includes(flag)),
        2.5 * chance,
      ),
      ...some(
        special.filter((flag) => !'cbmep'.includes(flag)),
        chance,
      ),
    ].join('');
  const affixes = [...'PQSTU'].flatMap((flag) => {
    const kind = 'PQ'.includes(flag) ? 'PFX' : 'SFX';
    const crosses = random(5) > 0;
    return Array.from({ length: 1 + random(3) }, () => {
      const strip = random(4) === 0 ? letters(1, 2) : '';
      const test = () => pick(['.', letters(1, 1), `[${letters(2, 3)}]`, `[^${letters(1, 2)}]`]);
      const condition = strip || (random(2) ? '.' : test() + (random(3) ? '' : test()));
      const flags = some('PQSTU', 15).join('') + marked(12);
      return { kind, flag, crosses, strip, add: letters(random(8) === 0 ? 0 : 1, 2), flags, condition };
    });
  });
  const cased = (word) =>
    has('case')
      ? pick([word, word, capitalised(word), word.toUpperCase(), word[0] + capitalised(word.slice(1))])
      : word;
  const stems = Array.from({ length: 3 + random(5) }, () => ({
    word: cased(letters(2, 4)),
    flags:
      some('PQSTU', 45).join('') +
      marked(15) +
      (has('rules') ? some('123', 40).join('') : '') +
      (has('patterns') ? some('45', 40).join('') : ''),
  }));
  if (random(3) === 0) stems.push({ word: stems[0].word, flags: some('PQSTU', 45).join('') + marked(15) });

  const minPart = 1 + random(3);
  const misspellings = has('checks') ? [[letters(1, 1), letters(1, 1)]] : [];
  const patterns = has('patterns')
    ? [
        [
          pick(['0', letters(1, 1), letters(1, 1)]) + pick(['', '/4']),
          letters(1, 1) + pick(['', '/5']),
          pick(['', '', 'y']),
        ],
      ]
    : [];
  const rules = has('rules')
    ? [0, 1].map(() => Array.from({ length: 1 + random(3) }, () => pick('123') + pick(['', '', '*', '?'])).join(''))
    : [];
  const table = (name, rows) =>
    rows.length === 0 ? [] : [`${name} ${rows.length}`, ...rows.map((row) => `${name} ${[row].flat().join(' ')}`)];
  const flagLines = flagOptions.map((option) => option.join(' '));
  const conversions = has('convert') ? [[letters(1, 2), letters(1, 2)]] : [];
  const breaks = has('breaks') ? some(['-', '^-', '-$', letters(1, 2)], 60) : [];
  const aff = [
    ...some(['SET UTF-8'], has('sharp') ? 100 : 50),
    ...(random(2) ? [...options, ...flagLines] : [...flagLines, ...options]),
    `COMPOUNDMIN ${minPart}`,
    ...table('REP', misspellings),
    ...table('ICONV', conversions),
    ...table('BREAK', breaks),
    ...table('CHECKCOMPOUNDPATTERN', patterns),
    ...table('COMPOUNDRULE', rules),
    ...affixes.flatMap(({ kind, flag, crosses, strip, add, flags, condition }, index) => [
      ...(affixes[index - 1]?.flag === flag
        ? []
        : [`${kind} ${flag} ${crosses ? 'Y' : 'N'} ${affixes.filter((other) => other.flag === flag).length}`]),
      `${kind} ${flag} ${strip || 0} ${add || 0}${flags && `/${flags}`} ${condition}`,
    ]),
  ];
  const dic = [stems.length, ...stems.map(({ word, flags }) => word + (flags && `/${flags}`))];

  const affixed = (word) => {
    const { kind, strip, add } = pick(affixes);
    if (kind === 'PFX') return word.startsWith(strip) ? add + word.slice(strip.length) : word;
    return word.endsWith(strip) ? word.slice(0, word.length - strip.length) + add : word;
  };
  const form = () => Array.from({ length: random(4) }).reduce(affixed, pick(stems).word);
  const joins = has('compounds') || has('rules');
  const probe = () => {
    const parts = Array.from({ length: joins ? 1 + random(3) : 1 }, () =>
      random(2) && joins ? pick(stems).word : form(),
    );
    const fused =
      patterns[0]?.[2] && parts.length > 1 && random(2) ? `${parts[0].slice(0, -1)}y${parts[1].slice(1)}` : undefined;
    const word = withEdits(
      random,
      fused ?? parts.join(''),
      random(8) === 0 ? 1 : 0,
      has('ignore') ? `${alphabet}ggg` : alphabet,
    );
    if (!has('case')) return word;
    return pick([
      word,
      word,
      capitalised(word.toLowerCase()),
      word.toUpperCase(),
      word.toLowerCase(),
      `${word}.`,
      `${word}-${form()}`,
      `${word}-${form()}`.toUpperCase(),
    ]);
  };
  const words = [...new Set(Array.from({ length: 150 }, probe))].filter((word) => word !== '');
  return {
    aff: `${aff.join('\n')}\n`,
    dic: `${dic.join('\n')}\n`,
    words,
    model: { affixes, stems, options, special, minPart, rules },
  };
}

const capitalised = (word) => (word.startsWith('ß') ? word : word.charAt(0).toUpperCase() + word.slice(1));
