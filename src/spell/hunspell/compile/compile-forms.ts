import type { LayeredForms } from '../../affixes/derive/layered-forms.js';
import type { FlatForms } from '../../affixes/forms.js';
import { HunspellError } from '../errors.js';
import { FlatCompiler } from './flat-compiler.js';
import type { CompilerInput, OnStem } from './input.js';
import { LayeredCompiler } from './layered-compiler.js';
import { BudgetExceeded } from './state-pool.js';

/** The memory that each compiler may use, in cells of four bytes. Their time is bounded in proportion. */
export interface Budget {
  readonly flat: number;
  readonly layered: number;
}

export const DEFAULT_BUDGET: Budget = { flat: 40_000_000, layered: 80_000_000 };
const PROGRESS_STEP = 0.01;

/** Compiles all forms into one flat graph if that fits the budget, and otherwise into the layered form. */
export function compileForms(
  input: CompilerInput,
  onProgress: (share: number) => void,
  budget: Budget,
): FlatForms | LayeredForms {
  let line = 1;
  let shown = 0;
  const onStem: OnStem = (stem, share) => {
    line = input.stems.lines[stem];
    if (share < shown + PROGRESS_STEP) return;
    shown = share;
    onProgress(share);
  };
  for (const compilerOf of [
    () => new FlatCompiler(input, budget.flat),
    () => new LayeredCompiler(input, budget.layered),
  ]) {
    try {
      return compilerOf().compile(onStem);
    } catch (error) {
      if (!(error instanceof BudgetExceeded)) throw error;
    }
  }
  throw new HunspellError(
    'dic',
    line,
    'by this word, the affixes combine in more ways than the compiler has room for.',
  );
}
