// German takes seconds to compile, so the workers of one test run share it as a file.

import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import source from 'dictionary-de';
import { compileHunspell } from '../../src/spell/hunspell/index.js';
import { decodeDictionary, encodeDictionary } from '../../src/spell/index.js';

const path = join(process.env.TEST_RUN_FOLDER, 'german.spell');

/** Returns a new copy of German, on which no table has been built yet. */
export function germanDictionary() {
  if (!existsSync(path)) {
    writeFileSync(`${path}.${process.pid}`, encodeDictionary(compileHunspell(source)));
    renameSync(`${path}.${process.pid}`, path);
  }
  return decodeDictionary(readFileSync(path));
}
