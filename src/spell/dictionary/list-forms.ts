import { findDawgStore } from '../../dawg/dawg.js';
import { isFinal, targetOf } from '../../graph/layout.js';
import type { WordSet } from '../../graph/word-set.js';
import { adaptForms } from '../affixes/analogy/adapt-forms.js';
import { applyChange, changeBetween } from '../affixes/analogy/changes.js';
import { FormKind, Morphology } from '../affixes/analogy/morphology.js';
import { MAX_SAMPLE_SIZE, StemSample, sampleGraph, spreadOver } from '../affixes/analogy/stem-sample.js';
import { findRegularForms, inflectRegularly } from './regular-english.js';
import { memoisePerSet, searchableGraphOf } from './word-sets.js';

/** The endings of English describe a list if this share of some of its words take both `ed` and `ing`. */
const ENGLISH_VERBS = { minShare: 0.02, tested: 2000 };
/** A list of fewer words cannot show which endings are regular, so any change that is this small is taken to be. */
const SMALL_LIST = { size: 1000, maxStrip: 1, maxAdd: 3 };

const learn = /* @__PURE__ */ memoisePerSet((set) => {
  const { graph } = searchableGraphOf(set);
  const endsWord = (arc: number): boolean => isFinal(graph, targetOf(graph, arc));
  const sample = findDawgStore(set)
    ? sampleGraph(graph, endsWord)
    : new StemSample(spreadOver([...set], MAX_SAMPLE_SIZE));
  const tested = spreadOver(sample.stems, ENGLISH_VERBS.tested);
  const verbs = tested.filter((word) => ['ed', 'ing'].every((ending) => set.has(inflectRegularly(word, ending))));
  const kindAfter = (arc: number): FormKind => (endsWord(arc) ? FormKind.Unmarked : FormKind.None);
  return {
    hasEnglishEndings: verbs.length > ENGLISH_VERBS.minShare * tested.length,
    morphology: new Morphology({ graph, kindAfter }, sample),
  };
});

function findFormsInSmallList(word: string, model: string, set: WordSet): string[] {
  return Array.from(set, (form) => changeBetween(model, form))
    .filter(({ strip, add }) => strip.length <= SMALL_LIST.maxStrip && add.length <= SMALL_LIST.maxAdd)
    .map((change) => applyChange(word, change))
    .filter((form) => form !== '');
}

/**
 * The forms that `word` has if it inflects like `model`, which is a word of a plain list. English has its endings built
 * in. Those of another language are learned from the list.
 */
export function findListForms(word: string, model: string, set: WordSet, locale: string | undefined): string[] {
  const english = findRegularForms(word, model, (form) => set.has(form));
  if (locale !== undefined && /^en(?![a-z])/i.test(locale)) return english;
  if (set.size < SMALL_LIST.size)
    return locale === undefined && english.length > 0 ? english : findFormsInSmallList(word, model, set);
  const { hasEnglishEndings, morphology } = learn(set);
  return locale === undefined && hasEnglishEndings ? english : [...adaptForms(word, model, morphology).keys()];
}
