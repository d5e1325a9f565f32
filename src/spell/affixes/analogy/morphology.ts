// Recovers the forms of a stem from a word graph, in which the forms of all stems lie mixed together. Below `дач` there
// are the forms of `дача`, but also those of `дачка` and `дачник`.
//
// A string is a candidate if the same change gives a form for some witnesses too. It is then dropped if another stem
// explains it better. Such a stem is a rival: every witness that has a form like `дачки` also has a stem like `дачка`.
// The rival must also give that form by itself, which its loners show. Those are stems like `дачка` that have no stem
// like `дача` beside them.

import { BoundedCache } from '../../../base/bounded-cache.js';
import { bitCount } from '../../../base/buffers.js';
import { getOrCreate } from '../../../base/maps.js';
import {
  arcAt,
  arcCountOf,
  findArc,
  type Graph,
  labelOf,
  Missing,
  stateAfter,
  targetOf,
} from '../../../graph/layout.js';
import { widthOf } from '../../../text/code-points.js';
import { applyChange, changeBetween, changeSize, commonPrefixLength, type EndingChange } from './changes.js';
import { type StemSample, spreadOver } from './stem-sample.js';

export const enum FormKind {
  None,
  /** An entry of the .dic file, with or without a prefix. A flat graph does not tell those two apart. */
  Stem,
  Suffixed,
  /** A word of a plain list, which may be either. */
  Unmarked,
}

/** The forms of a language. */
export interface FormGraph {
  readonly graph: Graph;
  /** The kind of the form that ends with an arc. */
  readonly kindAfter: (arc: number) => FormKind;
}

/** A form near a stem. Each mask has a bit for each witness that has the corresponding form. */
interface NearForm {
  readonly text: string;
  readonly kind: FormKind;
  readonly witnesses: readonly string[];
  readonly mask: number;
  readonly suffixedMask: number;
}

const MAX_STRIP = 7;
/** As many as a mask has bits. */
const MAX_WITNESSES = 32;
const MIN_WITNESSES = 2;
/** The share of the witnesses that must have a form. These numbers were chosen by hand, on the benchmark's `like` cases with another seed. */
const MIN_SHARE = {
  usual: 0.09,
  /** A change that strips `LONG_STRIP` letters or more is more often a coincidence. */
  afterLongStrip: 0.2,
  /** Below this, the graph is also searched for a likelier stem that the witnesses do not have. */
  certain: 0.3,
  /** From this on, only a nearer stem can explain the form away. */
  unrivalled: 0.6,
  /** In a plain list no stem can explain a form away, so it needs more witnesses. */
  unmarked: 0.25,
  unmarkedWithNoStrip: 0.12,
};
const LONG_STRIP = 3;
/** Bounds the search for a nearer stem: the size of its change, and the letters that it strips. */
const MAX_RIVAL_CHANGE = 8;
const MAX_RIVAL_STRIP = 3;
/** If a strip brings more stems than this, the witnesses are relatives of the stem, and share its whole family. */
const MAX_RIVALS = 16;
/** A change keeps at least this many letters, unless its strip is short. */
const MIN_ROOT = 3;
/** Another stem explains a form if it goes with this share of the form's witnesses, and its loners have the form. */
const MIN_EXPLAINED_SHARE = 0.85;
/** How many loners are wanted, and how many stems are tested to find them. */
const LONERS = { count: 16, tested: 64 };
/** The share of a rival's loners that must have a form, by how many letters nearer to the form the rival is. */
const LONER_SHARE_BY_LEAD = [0.75, 0.4, 0.4, 0.12];
/** Forms that agree in this many letters past the length of the stem are judged once, by the shortest of them. */
const MAX_JUDGED_ADD = 6;
/** Bounds the part of the graph in which forms with no witnesses are given to their nearest stem. */
const MAX_NEIGHBOURS = 12;
/** Bounds the strings that one search visits, since a graph can spell far more strings than it has arcs. */
const MAX_STEPS = 50_000;
/** A Korean stem has thousands of forms, so only a few stems with more than `maxForms` are cached. */
const CACHED = { stems: 2000, maxForms: 200, largeStems: 8 };

/** How the words of a language inflect. It holds only what the dictionary implies, so all spellers share it. */
export class Morphology {
  private readonly formsByStem = new BoundedCache<string, readonly string[] | undefined>(CACHED.stems);
  private readonly recentForms = new BoundedCache<string, readonly string[]>(CACHED.largeStems);

  constructor(
    private readonly forms: FormGraph,
    readonly sample: StemSample,
  ) {}

  kindOf(text: string): FormKind {
    const arc = this.lastArcOf(text);
    return arc === Missing.Arc ? FormKind.None : this.forms.kindAfter(arc);
  }

  hasStart(text: string): boolean {
    return this.lastArcOf(text) !== Missing.Arc;
  }

  /** Whether a change turns a stem into a form. */
  takes(stem: string, change: EndingChange): boolean {
    return this.kindOf(applyChange(stem, change)) !== FormKind.None;
  }

  /** The forms of a stem that have no prefix, shortest first. They include the stem. */
  formsOf(stem: string): readonly string[] {
    const find = (): readonly string[] => this.recentForms.get(stem, () => this.findForms(stem));
    return this.formsByStem.get(stem, () => (find().length > CACHED.maxForms ? undefined : find())) ?? find();
  }

  private findForms(stem: string): string[] {
    const near = this.findNearForms(stem);
    const forms = this.selectOwnForms(stem, near);
    const witnessed = new Set(near.map(({ text }) => text));
    const unwitnessed = this.findNearestForms(stem).filter((form) => !witnessed.has(form));
    return [...new Set([stem, ...forms, ...unwitnessed])].sort((a, b) => a.length - b.length);
  }

  private lastArcOf(text: string): number {
    const { graph } = this.forms;
    let arc: number = Missing.Arc;
    for (let index = 0, state = graph.root; index < text.length; state = targetOf(graph, arc)) {
      const label = text.codePointAt(index) as number;
      arc = findArc(graph, state, label);
      if (arc === Missing.Arc) break;
      index += widthOf(label);
    }
    return arc;
  }

  /** The forms that start like a stem, and whose change from it also works for some witnesses. */
  private findNearForms(stem: string): NearForm[] {
    const maxStrip = Math.min(MAX_STRIP, stem.length - 1, Math.max(LONG_STRIP, stem.length - MIN_ROOT));
    return Array.from({ length: maxStrip + 1 }, (_, stripped) => this.findFormsAfterStrip(stem, stripped)).flat();
  }

  /** Walks the graph below the stem's root and the roots of all witnesses at once, as far as enough of them get. */
  private findFormsAfterStrip(stem: string, stripped: number): NearForm[] {
    const { graph, kindAfter } = this.forms;
    const witnesses = this.chooseWitnesses(stem, stripped);
    const minShare = stripped < LONG_STRIP ? MIN_SHARE.usual : MIN_SHARE.afterLongStrip;
    const minCount = Math.max(MIN_WITNESSES, minShare * witnesses.length);
    const rootOf = (someStem: string): string => someStem.slice(0, someStem.length - stripped);
    const root = rootOf(stem);
    const found: NearForm[] = [];
    // Each entry has the last arc of its text, and the corresponding arc of each witness.
    const pending = [
      { text: root, arc: this.lastArcOf(root), arcs: witnesses.map((someStem) => this.lastArcOf(rootOf(someStem))) },
    ];
    let rivals = 0;
    // The loop also visits what it appends. That makes it breadth-first, so the limit drops only the longest forms.
    for (const { text, arc, arcs } of pending) {
      if (arc === Missing.Arc) break;
      const kind = kindAfter(arc);
      let [mask, suffixedMask] = [0, 0];
      for (let place = 0; kind !== FormKind.None && place < arcs.length; place++) {
        const witnessKind = arcs[place] === Missing.Arc ? FormKind.None : kindAfter(arcs[place]);
        if (witnessKind !== FormKind.None) mask |= 1 << place;
        if (witnessKind === FormKind.Suffixed) suffixedMask |= 1 << place;
      }
      if (text !== stem && bitCount(mask) >= minCount) {
        found.push({ text, kind, witnesses, mask, suffixedMask });
        if (kind === FormKind.Stem && suffixedMask === 0 && ++rivals > MAX_RIVALS && stripped > 0) return [];
      }
      const state = targetOf(graph, arc);
      for (let place = 0; place < arcCountOf(graph, state) && pending.length < MAX_STEPS; place++) {
        const nextArc = arcAt(graph, state, place);
        const label = labelOf(graph, nextArc);
        // The forms that keep more of the stem have been found with a shorter strip.
        if (text === root && label === stem.codePointAt(root.length)) continue;
        const after = arcs.map((last) => (last === Missing.Arc ? last : findArc(graph, targetOf(graph, last), label)));
        if (after.reduce((count, last) => count + Number(last !== Missing.Arc), 0) >= minCount)
          pending.push({ text: text + String.fromCodePoint(label), arc: nextArc, arcs: after });
      }
    }
    return found;
  }

  /**
   * Half of the witnesses share a long ending with the stem, and so meet the same conditions. The others share little
   * more than the stripped letters, which adds variety. Long stems are preferred, as they have few neighbours by chance.
   */
  private chooseWitnesses(stem: string, stripped: number): readonly string[] {
    const longEnding = this.sample.findCommonEnding(stem, MAX_WITNESSES).length;
    const witnesses = new Set<string>();
    for (const length of [Math.max(stripped + 1, longEnding), stripped + 1, Math.max(stripped, 1)]) {
      const others = spreadOver(this.sample.endingWith(stem.slice(-length)), MAX_WITNESSES)
        .filter((other) => other !== stem && other.length > stripped && !witnesses.has(other))
        .sort((a, b) => b.length - a.length);
      for (const other of others.slice(0, Math.min(MAX_WITNESSES / 2, MAX_WITNESSES - witnesses.size)))
        witnesses.add(other);
    }
    return [...witnesses];
  }

  private selectOwnForms(stem: string, near: readonly NearForm[]): string[] {
    // A form may also be listed as a stem, as `walking` is.
    const isSuffixed = ({ kind, mask, suffixedMask }: NearForm): boolean =>
      kind === FormKind.Suffixed || 2 * bitCount(suffixedMask) > bitCount(mask);
    const rivals = near.filter((form) => form.kind === FormKind.Stem && !isSuffixed(form)).map(({ text }) => text);
    const masks = new Map<readonly string[], number[]>();
    const loners = new Map<string, readonly string[]>();
    const isExplained = ({ text, witnesses, mask }: NearForm): boolean => {
      const rivalMasks = getOrCreate(masks, witnesses, () =>
        rivals.map((rival) => this.maskOf(stem, rival, witnesses)),
      );
      const isUsual = bitCount(mask) >= MIN_SHARE.unrivalled * witnesses.length;
      return rivals.some((rival, place) => {
        const lead = changeSize(stem, text) - changeSize(rival, text);
        if (isUsual && lead <= 0) return false;
        if (bitCount(mask & rivalMasks[place]) < MIN_EXPLAINED_SHARE * bitCount(mask)) return false;
        const others = getOrCreate(loners, rival, () => this.findLoners(rival, stem));
        const change = changeBetween(rival, text);
        const takers = others.filter((other) => this.kindOf(applyChange(other, change)) === FormKind.Suffixed);
        return (
          takers.length >=
          Math.max(
            MIN_WITNESSES,
            LONER_SHARE_BY_LEAD[Math.max(0, Math.min(lead, LONER_SHARE_BY_LEAD.length - 1))] * others.length,
          )
        );
      });
    };
    const isOwn = (form: NearForm): boolean => {
      const share = bitCount(form.mask) / form.witnesses.length;
      if (form.kind === FormKind.Unmarked)
        return share >= (form.text.startsWith(stem) ? MIN_SHARE.unmarkedWithNoStrip : MIN_SHARE.unmarked);
      if (!isSuffixed(form) || (share < MIN_SHARE.certain && this.hasLikelierStem(form.text, stem, share)))
        return false;
      return !isExplained(form);
    };
    const verdicts = new Map<string, boolean>();
    const keyOf = ({ text, kind }: NearForm): string => kind + text.slice(0, stem.length + MAX_JUDGED_ADD);
    return near.filter((form) => getOrCreate(verdicts, keyOf(form), () => isOwn(form))).map(({ text }) => text);
  }

  /** Whether another stem is at least as near to a form, and more than `share` of its own witnesses have that form. */
  private hasLikelierStem(form: string, stem: string, share: number): boolean {
    const { graph, kindAfter } = this.forms;
    const maxSize = Math.min(MAX_RIVAL_CHANGE, changeSize(stem, form) - Number(form.startsWith(stem)));
    const isLikelier = (rival: string): boolean => {
      // A form that is also listed as a stem is trusted only if it adds an ending to the whole stem.
      if (rival === form) return !form.startsWith(stem);
      const witnesses = spreadOver(
        this.sample.endingWith(this.sample.findCommonEnding(rival, MAX_WITNESSES)),
        MAX_WITNESSES,
      );
      return bitCount(this.maskOf(rival, form, witnesses)) > share * witnesses.length;
    };
    const reachesStem = (text: string, arc: number, left: number): boolean => {
      if (kindAfter(arc) === FormKind.Stem && text !== stem && isLikelier(text)) return true;
      const state = targetOf(graph, arc);
      for (let place = 0; left > 0 && place < arcCountOf(graph, state); place++) {
        const next = arcAt(graph, state, place);
        if (reachesStem(text + String.fromCodePoint(labelOf(graph, next)), next, left - 1)) return true;
      }
      return false;
    };
    for (let added = 0; added <= maxSize && added < form.length; added++) {
      const root = form.slice(0, form.length - added);
      const arc = this.lastArcOf(root);
      if (arc !== Missing.Arc && reachesStem(root, arc, Math.min(MAX_RIVAL_STRIP, maxSize - added))) return true;
    }
    return false;
  }

  /** Stems that end like `rival`, but have no neighbour like `stem`. */
  private findLoners(rival: string, stem: string): readonly string[] {
    const change = changeBetween(rival, stem);
    const loners: string[] = [];
    for (let length = this.sample.findCommonEnding(rival, LONERS.count).length; length > 0; length--) {
      for (const other of spreadOver(this.sample.endingWith(rival.slice(-length)), LONERS.tested))
        if (!this.takes(other, change) && !loners.includes(other) && loners.push(other) === LONERS.count) return loners;
      if (loners.length >= LONERS.count / 2) break;
    }
    return loners;
  }

  /** Has a bit for each witness that gives a form under the change from `stem` to `form`. */
  private maskOf(stem: string, form: string, witnesses: readonly string[]): number {
    const change = changeBetween(stem, form);
    return witnesses.reduce((mask, witness, place) => (this.takes(witness, change) ? mask | (1 << place) : mask), 0);
  }

  /**
   * An irregular stem has no witnesses, and nor do those of a small dictionary. So a stem also gets the suffixed forms
   * around it that differ less from it than from any other stem.
   */
  private findNearestForms(stem: string): string[] {
    let widest: { start: string; stems: string[]; others: string[] } | undefined;
    for (let length = stem.length; length >= Math.max(0, stem.length - MAX_STRIP); length--) {
      const listed = this.listUnder(stem.slice(0, length));
      if (listed === undefined) break;
      widest = { start: stem.slice(0, length), ...listed };
    }
    if (widest === undefined) return [];
    const { start, stems, others } = widest;
    // A form that branches off at the edge of the neighbourhood may come from a stem outside it.
    const minShared = Math.min(stem.length, start.length + 1);
    const shorter = Array.from(start, (_, length) => start.slice(0, length));
    const rivals = [...shorter.filter((text) => this.kindOf(text) === FormKind.Stem), ...stems];
    return others.filter(
      (form) =>
        commonPrefixLength(stem, form) >= minShared &&
        rivals.every((rival) => changeSize(rival, form) >= changeSize(stem, form)),
    );
  }

  /** The stems and the suffixed forms that begin with `start`, or undefined if there are too many. */
  private listUnder(start: string): { stems: string[]; others: string[] } | undefined {
    const { graph } = this.forms;
    const listed = { stems: [] as string[], others: [] as string[] };
    const pending = [{ text: start, state: stateAfter(graph, start), kind: this.kindOf(start) }];
    for (let next = pending.pop(), steps = 0; next !== undefined; next = pending.pop()) {
      const { text, state, kind } = next;
      if (kind !== FormKind.None) listed[kind === FormKind.Suffixed ? 'others' : 'stems'].push(text);
      if (state === Missing.State || listed.stems.length > MAX_NEIGHBOURS || ++steps > MAX_STEPS) return undefined;
      for (let place = 0; place < arcCountOf(graph, state); place++) {
        const arc = arcAt(graph, state, place);
        const longer = text + String.fromCodePoint(labelOf(graph, arc));
        pending.push({ text: longer, state: targetOf(graph, arc), kind: this.forms.kindAfter(arc) });
      }
    }
    return listed;
  }
}
