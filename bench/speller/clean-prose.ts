import { join } from 'node:path';
import { wordsIn } from '../../scripts/fit/prose.js';
import { HELD_OUT_PROJECTS, knownTypos, proseIn } from '../../scripts/fit/software-prose.js';
import { listTrees, readLabels } from '../../scripts/fit/typos.js';
import type { Speller } from '../../src/spell/index.js';
import { table, whole } from '../support/table.js';

interface Project {
  readonly name: string;
  readonly paragraphs: readonly string[];
  /** Its real typos, in lower case. Every other word counts as right. */
  readonly typos: Pick<ReadonlySet<string>, 'has'>;
}

interface Harm {
  words: number;
  respelled: number;
  split: number;
}

function projectsIn(trees: string | undefined): Project[] {
  const typos = knownTypos();
  const packaged = Object.entries(HELD_OUT_PROJECTS).map(([name, prose]) => ({ name, paragraphs: prose(), typos }));
  if (trees === undefined) return packaged;
  const labelled = listTrees(trees).map((name) => ({
    name,
    paragraphs: proseIn(join(trees, name)),
    typos: readLabels(trees, name),
  }));
  return [...labelled, ...packaged];
}

/** Each paragraph is corrected alone, so a term gains nothing from its uses elsewhere in the document. */
function harmTo({ paragraphs, typos }: Project, speller: Pick<Speller, 'correct'>): Harm {
  const changes = paragraphs
    .flatMap((paragraph) => speller.correct(paragraph).changes)
    .filter(({ word }) => !wordsIn(word).some((own) => typos.has(own)));
  const split = changes.filter(({ word, replacement }) => replacement.replace(' ', '') === word).length;
  return { words: paragraphs.flatMap(wordsIn).length, respelled: changes.length - split, split };
}

/** Counts the right words that `correct` changes in the documentation of projects that the model was not fitted on. */
export function cleanProse(spellers: Record<string, Pick<Speller, 'correct'>[]>, trees: string | undefined): void {
  const projects = projectsIn(trees);
  for (const [setup, sides] of Object.entries(spellers)) {
    const row = table(`Right words changed, ${setup}`, 'Project', 'Words', 'Respelled', 'One in', 'Split in two');
    const report = (name: string, harms: readonly Harm[]): void => {
      const cell = (figure: (harm: Harm) => number): string => harms.map((harm) => whole(figure(harm))).join(' → ');
      row(
        name,
        whole(harms[0].words),
        cell(({ respelled }) => respelled),
        cell(({ words, respelled }) => words / respelled),
        cell(({ split }) => split),
      );
    };
    const totals = sides.map((): Harm => ({ words: 0, respelled: 0, split: 0 }));
    for (const project of projects) {
      const harms = sides.map((speller) => harmTo(project, speller));
      report(project.name, harms);
      for (const [side, harm] of harms.entries())
        for (const key of ['words', 'respelled', 'split'] as const) totals[side][key] += harm[key];
    }
    report('All', totals);
  }
}
