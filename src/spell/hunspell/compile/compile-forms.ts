import type { LayeredForms } from '../../affixes/derive/layered-forms.js';
import type { FlatForms } from '../../affixes/forms.js';
import { HunspellError } from '../errors.js';
import { FlatCompiler } from './flat-compiler.js';
import { LayeredCompiler } from './layered-compiler.js';
import type { OnStem, Source } from './source.js';
import { TooComplex } from './states.js';

/** The room that each compiler gets, in cells of four bytes. It also bounds their time. */
export interface Room {
  readonly flat: number;
  readonly layered: number;
}

export const ROOM: Room = { flat: 40_000_000, layered: 80_000_000 };
const PROGRESS_STEP = 0.01;

/** Compiles a flat graph if that is small enough, and otherwise layers. */
export function compileForms(
  source: Source,
  onProgress: (share: number) => void,
  room: Room,
): FlatForms | LayeredForms {
  let line = 1;
  let shown = 0;
  const onStem: OnStem = (stem, share) => {
    line = source.stems.lines[stem];
    if (share < shown + PROGRESS_STEP) return;
    shown = share;
    onProgress(share);
  };
  for (const compilerOf of [
    () => new FlatCompiler(source, room.flat),
    () => new LayeredCompiler(source, room.layered),
  ]) {
    try {
      return compilerOf().compile(onStem);
    } catch (error) {
      if (!(error instanceof TooComplex)) throw error;
    }
  }
  throw new HunspellError(
    'dic',
    line,
    'by this word, the affixes combine in more ways than the compiler has room for.',
  );
}
