// Finds the prefixes of a model in a flat graph, which cannot tell `un` + `lock` from an entry such as `b` + `lock`. A
// start counts as a prefix if it also goes with many stems that inflect like the model.

import { BoundedCache } from '../../../base/bounded-cache.js';
import { changeBetween, commonPrefixLength } from './changes.js';
import { FormKind, type Morphology } from './morphology.js';
import { spreadOver } from './stem-sample.js';

/** A prefix has at most this many letters, and starts at least this share of the stems. */
const PREFIX = { maxLength: 10, minShare: 1 / 4000 };
/** The share of similar stems that must take a prefix. A single letter often does so by chance, and needs more. So does a prefix that comes only with a suffix, as the superlative `nej` of Czech does. */
const MIN_SHARE = { usual: 0.03, oneLetter: 0.4, withSuffix: 0.8 };
/** How many stems should share an ending with the model, how many are tested, how many must inflect like it, and how many must have the form that a prefix is tested on. */
const WITNESSES = { fewest: 200, tested: 400, similar: 50, holders: 20 };
/** A stem inflects like the model if it has most of this many forms of the model. */
const COMPARED_FORMS = 8;
/** A prefix has a condition if chance would put it this often before the letters that it never precedes. */
const CONCLUSIVE_COUNT = 20;
/** A prefix is looked for on this many of the model's shortest forms. */
const MAX_TESTED_FORMS = 100;
const CACHED_MODELS = 2000;
/** An apostrophe or a hyphen marks a prefix, as in `l'arbre`. */
const MARKED_PREFIX = /['’-]$/;

/** The prefixes of a flat dictionary. It holds only what the dictionary implies, so all spellers share it. */
export class PrefixFinder {
  /** The texts that so many stems of the sample start with that they may be prefixes, with those counts. */
  private readonly starts = new Map<string, number>();
  private readonly byModel = new BoundedCache<string, readonly string[]>(CACHED_MODELS);

  constructor(private readonly morphology: Morphology) {
    const { stems } = morphology.sample;
    for (let length = 1; length <= PREFIX.maxLength; length++) {
      // The sample is sorted, so the stems with one start lie together.
      for (let first = 0, end = 0; first < stems.length; first = end) {
        const start = stems[first].slice(0, length);
        for (end = first + 1; start.length === length && stems[end]?.startsWith(start); ) end++;
        if (start.length === length && end - first > PREFIX.minShare * stems.length)
          this.starts.set(start, end - first);
      }
    }
  }

  /** The prefixes that go with `model`, and that `word` may take too. */
  find(model: string, word: string): readonly string[] {
    const prefixes = this.byModel.get(model, () => this.findFor(model));
    return word[0] === model[0] ? prefixes : prefixes.filter((prefix) => this.mayPrecede(prefix, word[0]));
  }

  private findFor(model: string): string[] {
    const { morphology } = this;
    const forms = morphology.formsOf(model).slice(0, MAX_TESTED_FORMS);
    const root = model.slice(
      0,
      forms.reduce((least, form) => Math.min(least, commonPrefixLength(model, form)), model.length),
    );
    const starts = [...this.starts.keys()].filter((start) => morphology.hasStart(start + root));
    if (starts.length === 0) return [];
    const groups = this.findSimilarStems(model, starts);
    const goesWith = (start: string, form: string, minShare: number): boolean => {
      const change = changeBetween(model, form);
      return groups.some((stems) => {
        const holders = stems.filter((stem) => morphology.takes(stem, change));
        if (holders.length < Math.min(WITNESSES.holders, stems.length / 2)) return false;
        return holders.filter((stem) => morphology.takes(start + stem, change)).length >= minShare * holders.length;
      });
    };
    return starts.filter((start) => {
      const isPrefixed = (form: string): boolean => morphology.kindOf(start + form) === morphology.kindOf(form);
      if (MARKED_PREFIX.test(start)) return forms.some(isPrefixed);
      if (morphology.kindOf(start + model) !== FormKind.None)
        return goesWith(start, model, start.length > 1 ? MIN_SHARE.usual : MIN_SHARE.oneLetter);
      const form = forms.find(isPrefixed);
      return form !== undefined && goesWith(start, form, MIN_SHARE.withSuffix);
    });
  }

  /**
   * Groups of stems that inflect like the model, and do not already have one of these starts as a prefix. The first
   * group also ends like the model. Each includes the model, which is all the evidence that a small dictionary has.
   */
  private findSimilarStems(model: string, starts: readonly string[]): string[][] {
    const { morphology } = this;
    const { sample } = morphology;
    const changes = spreadOver(morphology.formsOf(model), COMPARED_FORMS).map((form) => changeBetween(model, form));
    const isPrefixed = (stem: string): boolean =>
      starts.some((start) => stem.startsWith(start) && morphology.kindOf(stem.slice(start.length)) === FormKind.Stem);
    const isSimilar = (stem: string): boolean =>
      2 * changes.filter((change) => morphology.takes(stem, change)).length > changes.length;
    const [witnesses, others] = [sample.findCommonEnding(model, WITNESSES.fewest), ''].map((ending) =>
      spreadOver(sample.endingWith(ending), WITNESSES.tested).filter((stem) => stem !== model && !isPrefixed(stem)),
    );
    const groups = [witnesses, others]
      .map((stems) => stems.filter(isSimilar))
      .filter(({ length }) => length >= WITNESSES.similar);
    // An irregular model has few similar stems, and then all witnesses must serve.
    return (groups.length > 0 ? groups : [witnesses]).map((stems) => [model, ...stems]);
  }

  /** A prefix with a condition, as `l'` has in French, goes only with the letters that it is known to precede. */
  private mayPrecede(prefix: string, letter: string): boolean {
    const { morphology, starts } = this;
    if (morphology.hasStart(prefix + letter)) return true;
    let unseen = 0;
    for (const [start, count] of starts) {
      if (start.length > 1) break;
      if (start !== start.toUpperCase() && !morphology.hasStart(prefix + start)) unseen += count;
    }
    return (unseen * (starts.get(prefix) ?? 0)) / morphology.sample.stems.length < CONCLUSIVE_COUNT;
  }
}
