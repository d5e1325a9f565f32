// The slow twin of the Hunspell compiler: it lists every form, and tries every split. It knows the topics "special",
// "compounds" and "rules" of random-hunspell.ts.

const meets = (word, { kind, strip, condition }, isFull) =>
  (kind === 'PFX' ? word.startsWith(strip) : word.endsWith(strip)) &&
  (isFull || word.length > strip.length) &&
  new RegExp(kind === 'PFX' ? `^${condition === '.' ? '' : condition}` : `${condition === '.' ? '' : condition}$`).test(
    word,
  );

function derivationsOf({ affixes, stems, options }) {
  const isFull = options.includes('FULLSTRIP');
  const [prefixes, suffixes] = ['PFX', 'SFX'].map((kind) => affixes.filter((affix) => affix.kind === kind));
  const suffixed = (word, { strip, add }) => word.slice(0, word.length - strip.length) + add;
  const all = [];
  for (const stem of stems) {
    const chains = [{ word: stem.word }];
    for (const first of suffixes.filter((rule) => meets(stem.word, rule, isFull))) {
      const once = suffixed(stem.word, first);
      chains.push({ word: once, first });
      for (const second of suffixes.filter((rule) => first.flags.includes(rule.flag) && meets(once, rule, isFull))) {
        chains.push({ word: suffixed(once, second), first, second });
      }
    }
    for (const { word, first, second } of chains) {
      const isOwn = !first || stem.flags.includes(first.flag);
      if (isOwn) all.push({ word, stem, first, second });
      for (const prefix of prefixes.filter((rule) => meets(word, rule, isFull))) {
        const isOutermost = second?.flags.includes(prefix.flag);
        const crosses = !first || (prefix.crosses && (second?.crosses ?? true) && (isOutermost || first.crosses));
        const isAllowed = isOutermost
          ? isOwn
          : (stem.flags + (first?.flags ?? '')).includes(prefix.flag) && (isOwn || prefix.flags.includes(first.flag));
        if (crosses && isAllowed)
          all.push({ word: prefix.add + word.slice(prefix.strip.length), stem, prefix, first, second, isOutermost });
      }
    }
  }
  return all;
}

const has = (holder, flag) => holder?.flags.includes(flag) ?? false;

function isWellFormed({ stem, prefix, first, second, isOutermost }, place) {
  if (!prefix && !first) return !has(stem, 'n') && (place !== 'alone' || !has(stem, 'o'));
  if (has(isOutermost ? undefined : prefix, 'x') !== has(first, 'x')) return false;
  if (second) return place !== 'head' && !has(first, 'o') && !has(stem, 'o');
  if ([prefix, first].every((affix) => !affix || has(affix, 'n'))) return false;
  if (place === 'alone') return ![stem, prefix, first].some((holder) => has(holder, 'o'));
  if (place === 'head') return !first || has(first, 'p');
  return prefix ? has(prefix, 'p') : !has(first, 'o') || first.add === '';
}

/** Gives true, false, or nothing where the answer turns on the order in which Hunspell tries things. */
export function naiveChecker(model) {
  const byWord = new Map();
  for (const derivation of derivationsOf(model))
    byWord.set(derivation.word, [...(byWord.get(derivation.word) ?? []), derivation]);
  const waysOf = (word) => byWord.get(word) ?? [];
  const isPart = (word, place, flag) =>
    word.length >= model.minPart &&
    waysOf(word).some((way) => {
      const isFree = has(way.stem, 'c') || has(way.first ?? way.prefix, 'c');
      const isTailOnly = place === 'head' && !way.prefix && has(way.first, 'e');
      return (
        isWellFormed(way, place) &&
        ((isFree && !isTailOnly) || has(way.stem, flag) || has(way.first ?? way.prefix, flag))
      );
    });
  const cuts = (word) => Array.from(word.slice(1), (_, index) => [word.slice(0, index + 1), word.slice(index + 1)]);
  const isCompound = (word, flag) =>
    cuts(word).some(
      ([head, rest]) => isPart(head, 'head', flag) && (isPart(rest, 'tail', 'e') || isCompound(rest, 'm')),
    );

  const marksOf = (word, isLast) =>
    word.length < model.minPart
      ? []
      : waysOf(word)
          .filter((way) => (isLast || (!way.prefix && !way.first)) && isWellFormed(way, 'tail'))
          .flatMap(({ stem }) => stem.flags.match(/[123]/g) ?? []);
  const sequencesOf = (word) =>
    cuts(word).flatMap(([head, rest]) =>
      marksOf(head, false).flatMap((mark) => [...marksOf(rest, true), ...sequencesOf(rest)].map((tail) => mark + tail)),
    );
  const followsRule = (word) =>
    sequencesOf(word).some((marks) => model.rules.some((rule) => new RegExp(`^${rule}$`).test(marks)));

  const piecesOf = (word) =>
    [...word].flatMap((_, start) => [...word.slice(start)].map((__, length) => word.slice(start, start + length + 1)));
  const isOrderBound = (piece) => {
    const ways = waysOf(piece);
    return (
      ways.some(({ stem }) => has(stem, 'f')) ||
      (ways.length > 1 && (model.rules.length > 0 || ways.some((way) => has(way.stem, 'o') || has(way.first, 'e'))))
    );
  };
  return (word) => {
    const standing = waysOf(word).filter((way) => isWellFormed(way, 'alone'));
    if (waysOf(word).length === 1 && standing.some(({ stem }) => has(stem, 'f'))) return false;
    if (piecesOf(word).some(isOrderBound)) return undefined;
    if (standing.length > 0) return true;
    if (model.special.some((flag) => 'cb'.includes(flag)) && isCompound(word, 'b')) {
      // Three parts or more are also checked for being a typo of a form, which has a test of its own.
      return cuts(word).some(([head, rest]) => isPart(head, 'head', 'b') && isPart(rest, 'tail', 'e')) || undefined;
    }
    return followsRule(word);
  };
}
