// Hermes 0.12 is the oldest engine that is supported. Babel lowers the syntax for it, as it does in Metro.
import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import { transformSync } from '@babel/core';
import { bundleOf } from '../../test/support/bundle.js';
import { folderWith } from '../../test/support/files.js';

const HERMES = resolve(
  'checks/node_modules/hermes-engine-cli',
  process.platform === 'darwin' ? 'osx-bin' : 'linux64-bin',
  'hermes',
);

/** Hermes reads no files, so they come in the script. A `Uint8Array` is there as one, and a string as itself. */
function declarationOf(name, contents) {
  if (typeof contents === 'string') return `var ${name} = ${JSON.stringify(contents)};`;
  return `var ${name} = (function (hex) {
    var bytes = new Uint8Array(hex.length / 2);
    for (var at = 0; at < bytes.length; at++) bytes[at] = parseInt(hex.substr(2 * at, 2), 16);
    return bytes;
  })('${Buffer.from(contents).toString('hex')}');`;
}

/** Compiles an app to bytecode, with `globals` in its scope. Each call of the result runs it, and gives the JSON that it prints. */
export function hermesApp(source, globals = {}) {
  const presets = [
    [
      resolve('checks/node_modules/@babel/preset-env'),
      { targets: { ie: '11' }, exclude: [/unicode/, /dotall/, /sticky/] },
    ],
  ];
  const { code } = transformSync(bundleOf(source).code, { presets, compact: true, sourceType: 'script' });
  const declarations = Object.entries(globals).map(([name, contents]) => declarationOf(name, contents));
  const path = folderWith({ 'app.js': [...declarations, code].join('\n') });
  execFileSync(HERMES, ['-w', '-O', '-emit-binary', '-out', path('app.hbc'), path('app.js')]);
  return () => JSON.parse(execFileSync(HERMES, ['-w', path('app.hbc')], { encoding: 'utf8' }));
}
