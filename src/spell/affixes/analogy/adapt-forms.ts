// Start here. This folder inflects a new word like a model word, for `Speller.add(word, { like })`.
//
// Hunspell copies the model's affix flags. A compiled dictionary has no flags left, so the forms are found by analogy:
// `дача` is to `дачами` as `фича` is to `фичами`. These terms are used throughout:
//
//     change      what turns a stem into one of its forms: letters to strip from its end, and letters to add
//     witness     a stem of the dictionary that ends as the model does
//     peer        a stem of the dictionary that ends as the new word does
//     loan        a new word with its model. A borrower holds one speller's loans, and classifies their forms.
//
// For a flat dictionary or a plain list, morphology.ts recovers the model's forms, this file carries them over to the
// new word, and prefixes.ts finds its prefixes. A layered dictionary still has its suffix classes, which
// layered-morphology.ts reuses. extended-words.ts puts the new forms on top of a dictionary.

import { getOrCreate } from '../../../base/maps.js';
import { applyChange, changeBetween, commonSuffixLength, type EndingChange } from './changes.js';
import type { Morphology } from './morphology.js';
import { type StemSample, spreadOver } from './stem-sample.js';

/** How many peers should share an ending with the new word, how many are tested, and how many are compared in full. */
const PEERS = { fewest: 6, tested: 48, compared: 16 };
/** A change does not go with an ending if the peers take it this much less often than the witnesses do. */
const MAX_LOST_RATIO = 0.15;
/** That is conclusive if this many peers would be expected to take it. Otherwise there must be a replacement. */
const CONCLUSIVE_COUNT = 4;
/** A replacement must go with this share of the peers. */
const MIN_GAINED_SHARE = 0.1;
/** A peer is taken to be the model's part of speech if it takes this share of a few of the model's changes. */
const MIN_KIN_SHARE = 0.3;
const TESTED_CHANGES = 12;
// These bound the work for a word with thousands of forms. Long endings that start alike are tested only once.
const MAX_TESTED_ADD = 5;
const MAX_COMPARED_FORMS = 20_000;
const MAX_COUNTERPARTS = 100;
/** How much more a peer's likeness to the lost changes counts than its likeness to the whole model. */
const REPLACEMENT_WEIGHT = 2;
/** Changes count as partly alike if up to this many of their last letters are the same, as in `s` and `ies`. */
const COMPARED_LETTERS = 3;

/** The first item with the highest score, or undefined if there are no items. */
function maxBy<Item>(items: readonly Item[], scoreOf: (item: Item) => number): Item | undefined {
  const scores = items.map(scoreOf);
  return items[scores.reduce((best, score, place) => (score > scores[best] ? place : best), 0)];
}

const changesOf = (stem: string, forms: readonly string[]): EndingChange[] =>
  forms.filter((form) => form !== stem).map((form) => changeBetween(stem, form));

function buildFeatures(changes: readonly EndingChange[]): Set<string> {
  const features = new Set<string>();
  for (const { strip, add } of changes) {
    features.add(`${strip}\n${add}`);
    for (let length = 1; length <= COMPARED_LETTERS; length++) features.add(add.slice(-length));
  }
  return features;
}

/** The Jaccard index of two sets of features. */
function similarityOf(first: ReadonlySet<string>, second: ReadonlySet<string>): number {
  let shared = 0;
  for (const feature of first) if (second.has(feature)) shared++;
  return shared / Math.max(1, first.size + second.size - shared);
}

/**
 * Finds the forms that `word` has if it inflects like `model`. Each is mapped to its counterpart, the form of the model
 * that plays the same part.
 */
export function adaptForms(word: string, model: string, morphology: Morphology): Map<string, string> {
  const changes = changesOf(model, morphology.formsOf(model));
  const { lost, gained } = findAlternations(word, model, changes, morphology);
  const forms = new Map<string, string>();
  const [isLost, shortestLost] = [new Set(lost), lost.slice(0, MAX_COUNTERPARTS)];
  for (const change of gained) {
    const replaced = maxBy(shortestLost, ({ add }) => commonSuffixLength(add, change.add)) as EndingChange;
    forms.set(applyChange(word, change), applyChange(model, replaced));
  }
  for (const change of changes)
    if (!isLost.has(change)) forms.set(applyChange(word, change), applyChange(model, change));
  forms.delete('');
  return forms.set(word, model);
}

/**
 * An ending is often spelled by the letters before it, as in `cats` and `tries`. So the model's changes that the peers
 * do not take are lost, and the most similar peer supplies their replacements.
 */
function findAlternations(
  word: string,
  model: string,
  changes: readonly EndingChange[],
  morphology: Morphology,
): { lost: readonly EndingChange[]; gained: readonly EndingChange[] } {
  const applicable = changes.filter((change) => applyChange(word, change) !== '');
  const peers = choosePeers(word, model, applicable, applicable.length < changes.length, morphology);
  if (peers.length === 0) return { lost: [], gained: [] };

  const { sample } = morphology;
  const modelEnding = Math.max(
    commonSuffixLength(word, model) + 1,
    sample.findCommonEnding(model, minPeersFor(model, sample)).length,
  );
  const witnesses = [model, ...spreadOver(sample.endingWith(model.slice(-modelEnding)), PEERS.tested)];
  const [peerShare, witnessShare] = [peers, witnesses].map((stems) => buildShareCounter(stems, morphology));
  const lost = changes.filter(
    (change) => applyChange(word, change) === '' || peerShare(change) <= MAX_LOST_RATIO * witnessShare(change),
  );
  if (lost.length === 0) return { lost, gained: [] };

  // A change that the witnesses take as well is no other spelling, but a form that the model lacks.
  const isReplacement = (change: EndingChange): boolean =>
    witnessShare(change) <= MAX_LOST_RATIO * peerShare(change) && peerShare(change) >= MIN_GAINED_SHARE;
  const [allFeatures, lostFeatures] = [changes, lost].map(buildFeatures);
  const comparedCount = Math.min(PEERS.compared, Math.ceil(MAX_COMPARED_FORMS / changes.length));
  const offers = spreadOver(peers, comparedCount).map((stem) => {
    const stemChanges = changesOf(stem, morphology.formsOf(stem)).filter((change) => applyChange(word, change) !== '');
    const gained = stemChanges.filter(isReplacement);
    const score =
      similarityOf(allFeatures, buildFeatures(stemChanges)) +
      REPLACEMENT_WEIGHT * similarityOf(lostFeatures, buildFeatures(gained));
    return { gained: score > 0 ? gained : [], score };
  });
  const gained = maxBy(offers, ({ score }) => score)?.gained ?? [];
  const isConclusive = (change: EndingChange): boolean => witnessShare(change) * peers.length >= CONCLUSIVE_COUNT;
  return { lost: gained.length > 0 ? lost : lost.filter(isConclusive), gained };
}

/** Builds a function that gives the share of `stems` that take a change. */
function buildShareCounter(stems: readonly string[], morphology: Morphology): (change: EndingChange) => number {
  const shares = new Map<string, number>();
  return ({ strip, add }) => {
    const start = { strip, add: add.slice(0, MAX_TESTED_ADD) };
    const isLong = add.length > MAX_TESTED_ADD;
    const takes = (stem: string): boolean =>
      isLong ? morphology.hasStart(applyChange(stem, start)) : morphology.takes(stem, start);
    return getOrCreate(shares, `${strip}\n${start.add}\n${isLong}`, () => stems.filter(takes).length / stems.length);
  };
}

/** A small dictionary cannot spare any evidence, so a single stem counts there. */
const minPeersFor = (word: string, sample: StemSample): number =>
  sample.endingWith(word.slice(-1)).length > PEERS.tested ? PEERS.fewest : 1;

/**
 * Chooses stems that end more like the word than the model does. Those that take many of the model's changes are
 * preferred, since the others may be another part of speech. There are none if the model's changes will do as they are.
 */
function choosePeers(
  word: string,
  model: string,
  applicable: readonly EndingChange[],
  needsReplacements: boolean,
  morphology: Morphology,
): readonly string[] {
  const { sample } = morphology;
  const [shared, minPeers] = [commonSuffixLength(word, model), minPeersFor(word, sample)];
  const tested = spreadOver(applicable, TESTED_CHANGES);
  const isKin = (stem: string): boolean =>
    tested.filter((change) => morphology.takes(stem, change)).length >= MIN_KIN_SHARE * tested.length;
  const ending = sample.findCommonEnding(word, minPeers);
  for (let length = ending.length; length > shared; length--) {
    const kin = spreadOver(sample.endingWith(word.slice(-length)), 2 * PEERS.tested).filter(isKin);
    if (kin.length >= minPeers) return spreadOver(kin, PEERS.tested);
  }
  const endsAlike = sample.endingWith(ending);
  if (endsAlike.length === 0) return needsReplacements ? spreadOver(sample.stems, PEERS.tested) : [];
  return shared === 0 || needsReplacements || ending.length === shared + 1 ? spreadOver(endsAlike, PEERS.tested) : [];
}
