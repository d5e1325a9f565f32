import { distanceOf } from './naive.js';

const sum = (numbers) => numbers.reduce((all, own) => all + own, 0);

/**
 * Twice the number of typos, plus one if only a prefix of the word matches that well. Infinity if there are too many.
 */
function grade(word, { key, isPrefix, typos }) {
  const starts = isPrefix ? Array.from({ length: word.length }, (_, end) => word.slice(0, end)) : [];
  const best = Math.min(
    2 * distanceOf(key, word, true),
    ...starts.map((start) => 2 * distanceOf(key, start, true) + 1),
  );
  return best >> 1 <= typos ? best : Infinity;
}

function align(words, terms, allowsUnmatched) {
  const places = [];
  const grades = [];
  let missed = 0;
  for (const term of terms) {
    const previous = places.at(-1) ?? -1;
    const [place] = [...words.keys()]
      .filter(
        (at) => !places.includes(at) && grade(words[at], term) < Infinity && (!term.isAttached || at === previous + 1),
      )
      .sort((a, b) => grade(words[a], term) - grade(words[b], term) || (b > previous) - (a > previous));
    if (place === undefined) missed += allowsUnmatched ? term.key.length : Infinity;
    else {
      places.push(place);
      grades.push(grade(words[place], term));
    }
  }
  const isInOrder = places.every((place, index) => index === 0 || place > places[index - 1]);
  const boost = (grades.every((own) => own % 2 === 0) ? 4 : 1) * (isInOrder ? 2 : 1) * (places.includes(0) ? 4 : 1);
  return { distance: places.length === 0 ? Infinity : missed + sum(grades.map((own) => own >> 1)), boost };
}

const splitsOf = (key, maxParts) => [
  [key],
  ...(maxParts === 1
    ? []
    : [...key.slice(1)].flatMap((_, at) =>
        splitsOf(key.slice(at + 1), maxParts - 1).map((rest) => [key.slice(0, at + 1), ...rest]),
      )),
];

/** A slow, obvious `Typeahead` that scores every item in turn. It handles only lower-case letters and spaces. */
export function naiveTypeahead(items, query, limit, typosFor) {
  const keys = query.split(' ').filter(Boolean);
  const terms = keys.map((key, index) => ({
    key,
    isPrefix: index === keys.length - 1 && !query.endsWith(' '),
    typos: typosFor(key.length),
  }));
  const replaced = (from, to, parts, typoAt) => [
    ...terms.slice(0, from),
    ...parts.map((key, index) => ({
      key,
      typos: Number(index === typoAt),
      hasTypo: index === typoAt,
      isAttached: index > 0,
      isPrefix: index === parts.length - 1 && terms[to - 1].isPrefix,
    })),
    ...terms.slice(to),
  ];
  // Each way is tried with no typo, and then with a typo in each part that is long enough.
  const variantsOf = (from, to, parts) =>
    [-1, ...parts.keys()]
      .filter(
        (at) => at < 0 || (parts.length <= 3 && typosFor(parts.join('').length) >= 2 && typosFor(parts[at].length) > 0),
      )
      .map((typoAt) => replaced(from, to, parts, typoAt));
  const respaced = keys.flatMap((key, from) => [
    ...splitsOf(key, 4)
      .slice(1)
      .flatMap((parts) => variantsOf(from, from + 1, parts)),
    ...[from + 2, from + 3, from + 4]
      .filter((to) => to <= keys.length)
      .flatMap((to) => variantsOf(from, to, [keys.slice(from, to).join('')])),
  ]);
  const isQuery = ({ item }) => item.text === keys.join(' ');
  const hitsOf = (tokenizations, allowsUnmatched) =>
    items.flatMap((item) => {
      const words = item.text.split(' ').filter(Boolean);
      const [best] = tokenizations
        .map((tokenization, index) => {
          const { distance, boost } = align(words, tokenization, allowsUnmatched);
          return { item, distance: distance + Math.sign(index), score: (1 + item.weight) * boost };
        })
        .filter(({ distance }) => distance < Infinity)
        .sort((a, b) => a.distance - b.distance || b.score - a.score);
      return best ? { ...best, exact: keys.filter((key) => item.text.includes(key)).length, count: words.length } : [];
    });
  const isPlain = (tokenization) => !tokenization.some(({ hasTypo }) => hasTypo);
  let hits = hitsOf([terms, ...respaced.filter(isPlain)], false);
  if (hits.every(({ distance }) => distance >= 2)) hits = hitsOf([terms, ...respaced], false);
  if (hits.length === 0) hits = hitsOf([terms.map((term) => ({ ...term, isPrefix: true }))], true);
  hits.sort(
    (a, b) =>
      a.distance - b.distance || isQuery(b) - isQuery(a) || b.score - a.score || b.exact - a.exact || a.count - b.count,
  );
  return hits
    .filter(({ distance }) => distance <= hits[0].distance + 1)
    .slice(0, limit)
    .map(({ item, distance }) => ({ item, distance }));
}
