// Describes the public API from its type declarations. To accept an addition: tsx test/support/public-api.ts --write

import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ENTRY_POINTS } from '../../scripts/entry-points.js';
import { outputOf } from './cli.js';
import { folderWith } from './files.js';

export const SNAPSHOT = 'test/fixtures/public-api.txt';

/** The top-level declarations of a file by name, and the files that its imported names come from. */
function read(file) {
  const text = readFileSync(file, 'utf8').replace(/^ *\/\*\*[\s\S]*?\*\/\n|^ *#private;\n/gm, '');
  const declarations = new Map();
  const origins = new Map();
  const exportedTypes = [];
  for (const statement of text.split(/\n(?=[a-z])/)) {
    const [, names, from] = /^(?:im|ex)port (?:type )?\{(.*)\} from '(.*)\.js'/.exec(statement) ?? [];
    for (const name of names?.replaceAll('type ', '').match(/\w+/g) ?? []) {
      origins.set(name, join(dirname(file), `${from}.d.ts`));
      if (statement.startsWith('export')) exportedTypes.push(name);
    }
    const [, name] =
      /^(?:export )?(?:declare )?(?:abstract )?(?:class|function|interface|type|const) (\w+)/.exec(statement) ?? [];
    if (!name) continue;
    if (statement.startsWith('export type')) exportedTypes.push(name);
    // A function has a statement for each of its overloads.
    const declaration = statement.replace(/^(export )?(declare )?/, '').trim();
    declarations.set(name, declarations.has(name) ? `${declarations.get(name)}\n${declaration}` : declaration);
  }
  return { declarations, origins, exportedTypes };
}

/** Adds the declaration of `name`, and of everything that it mentions. */
function collect(file, name, into) {
  const { declarations, origins } = read(file);
  if (origins.has(name)) return collect(origins.get(name), name, into);
  const text = declarations.get(name);
  if (text === undefined || into.has(text)) return;
  into.add(text);
  for (const word of new Set(text.match(/\b[A-Z]\w*/g))) collect(file, word, into);
}

export async function describePublicApi() {
  const out = folderWith();
  const compile = [
    'node_modules/typescript/bin/tsc',
    '-p',
    'tsconfig.build.json',
    '--emitDeclarationOnly',
    '--outDir',
    out(),
  ];
  execFileSync(process.execPath, compile);
  const lines = [];
  const declarations = new Set();
  for (const [entry, target] of Object.entries(ENTRY_POINTS)) {
    const file = out(`${target}.d.ts`);
    const values = Object.keys(await import(`../../src/${target}.js`));
    const types = read(file).exportedTypes;
    const names = [...new Set([...values, ...types])].sort();
    lines.push(`${entry}: ${names.join(', ')}`);
    for (const name of names) collect(file, name, declarations);
  }
  for (const command of (await outputOf([])).match(/(?<=^ {2})\w+/gm)) {
    lines.push(
      `lexomaton ${command}: ${(await outputOf([command, '--help'])).match(/(?<=^ +)(-\w, )?--[\w-]+/gm).join(' ')}`,
    );
  }
  return `${[lines.join('\n'), ...[...declarations].sort()].join('\n\n')}\n`;
}

if (process.argv.includes('--write')) writeFileSync(SNAPSHOT, await describePublicApi());
