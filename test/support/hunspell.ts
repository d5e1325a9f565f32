import assert from 'node:assert/strict';
import { compileWithin } from '../../src/spell/hunspell/compile.js';
import { compileHunspell } from '../../src/spell/hunspell/index.js';
import { decodeDictionary, encodeDictionary, Speller } from '../../src/spell/index.js';

/** Lines are separated by `|`, and entries by spaces. Headers that count the rules are added. */
export function sourceOf(options, entries) {
  const lines = options.split('|');
  const tableOf = (line) =>
    /^([PS]FX \S+|REP|MAP|[IO]CONV|BREAK|AF|COMPOUNDRULE|CHECKCOMPOUNDPATTERN) /.exec(line)?.[1];
  const counted = lines.flatMap((line, index) => {
    const table = tableOf(line);
    if (table === undefined || tableOf(lines[index - 1] ?? '') === table) return [line];
    return [
      `${table}${/FX/.test(table) ? ' Y' : ''} ${lines.filter((other) => tableOf(other) === table).length}`,
      line,
    ];
  });
  return {
    aff: ['SET UTF-8', ...counted, ''].join('\n'),
    dic: `9\n${entries.replaceAll(' ', '\n').replaceAll('_', ' ')}\n`,
  };
}

/** A dictionary in both of its forms, each by way of its file. */
export const bothForms = (source, options = {}) =>
  [compileHunspell(source, options), compileWithin(source, options, { flat: 0, layered: 1e7 })].map((dictionary) =>
    decodeDictionary(encodeDictionary(dictionary)),
  );

export function assertVerdicts(source, right, wrong) {
  const [rightWords, wrongWords] = [right, wrong].map((words) => words.split(' ').filter(Boolean));
  for (const dictionary of bothForms(source)) {
    const speller = new Speller(dictionary);
    assert.deepEqual(
      [...rightWords, ...wrongWords].filter((word) => speller.check(word)),
      rightWords,
    );
  }
}
