import { byCodePoint, editTable, foldNaively } from './naive.js';

/** A slow, obvious `FuzzyIndex` of records with `id`, `name`, `aliases` and `weight`. It compares every key. */
export class NaiveRecords {
  records = new Map();

  constructor(readonly options = {}) {}

  add(record) {
    this.records.delete(record.id);
    this.records.set(record.id, record);
  }

  fold(text) {
    const { ignoreCase = true, ignoreDiacritics = true } = this.options;
    const folded = foldNaively(text, { ignoreCase, ignoreDiacritics }).normalize('NFC');
    return ignoreCase ? folded.replaceAll('ß', 'ss') : folded;
  }

  keysOf({ name, aliases }) {
    const keys = [...new Set([name, ...aliases])];
    return keys.filter((key) => key !== '' || keys.length === 1);
  }

  range({ from = '', to = undefined, reverse = false } = {}) {
    const compare = (a, b) => byCodePoint(this.fold(a), this.fold(b));
    const entries = [...this.records.values()]
      .flatMap((record) => this.keysOf(record).map((key) => ({ key, record })))
      .filter(({ key }) => compare(key, from) >= 0 && (to === undefined || compare(key, to) < 0))
      .sort((a, b) => compare(a.key, b.key));
    return reverse ? entries.reverse() : entries;
  }

  measure(query, key, transpositions, isPrefix = false) {
    const [a, b] = [[...this.fold(query)], [...this.fold(key)]];
    const lastRow = editTable(a, b, transpositions).at(-1);
    const distance = isPrefix ? Math.min(...lastRow) : lastRow.at(-1);
    const longer = Math.max(a.length, b.length);
    return { distance, similarity: longer === 0 ? 1 : (longer - distance) / longer };
  }

  search(query, { limit = Infinity, filter = () => true, transpositions }, isPrefix, accepts, costOf) {
    return this.range()
      .map((entry) => ({ ...entry, ...this.measure(query, entry.key, transpositions, isPrefix) }))
      .filter((match) => accepts(match) && filter(match.record))
      .sort(
        (a, b) => costOf(a) - costOf(b) || b.record.weight - a.record.weight || (b.key === query) - (a.key === query),
      )
      .filter((match, place, all) => all.findIndex(({ record }) => record === match.record) === place)
      .slice(0, limit);
  }

  fuzzy(query, maxDistance, options = {}) {
    return this.search(
      query,
      options,
      false,
      ({ distance }) => distance <= maxDistance,
      ({ distance }) => distance,
    );
  }

  similar(query, least, options = {}) {
    return this.search(
      query,
      options,
      false,
      ({ similarity }) => similarity >= least,
      ({ similarity }) => -similarity,
    );
  }

  complete(prefix, { maxDistance = 0, ...options } = {}) {
    return this.search(
      prefix,
      options,
      true,
      ({ distance }) => distance <= maxDistance,
      ({ distance }) => distance,
    );
  }

  pairs({ maxDistance = Infinity, minSimilarity = undefined, transpositions = false, other = undefined }) {
    const own = [...this.records.values()];
    const compare = (x, y) =>
      (minSimilarity === undefined && x.distance - y.distance) ||
      y.similarity - x.similarity ||
      x.distance - y.distance;
    return own.flatMap((a, place) =>
      (other ? [...other.records.values()] : own.slice(place + 1)).flatMap((b) =>
        this.keysOf(a)
          .flatMap((left) => this.keysOf(b).map((right) => ({ a, b, ...this.measure(left, right, transpositions) })))
          .filter(({ distance, similarity }) => distance <= maxDistance && similarity >= (minSimilarity ?? 0))
          .sort(compare)
          .slice(0, 1),
      ),
    );
  }
}
