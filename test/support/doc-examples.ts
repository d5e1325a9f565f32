// Reads the examples out of a page of the docs, and runs them.

import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const blocksIn = (markdown) =>
  Array.from(markdown.matchAll(/^```(\w+)\n(.*?)^```/gms), ([, kind, text]) => ({ kind, text }));

/**
 * Each script of a page, and each shell command with the output that the page shows for it. A command that does not end
 * with status 0 says so in a comment: `# exit status 1`.
 */
export const examplesIn = (markdown) =>
  blocksIn(markdown).flatMap(({ kind, text }) => {
    if (kind === 'js') return [{ script: text }];
    if (kind !== 'console') return [];
    return Array.from(text.matchAll(/^\$ (.*)\n((?:[^$].*\n)*)/gm), ([, command, output]) => ({
      command,
      output,
      status: Number(/# exit status (\d+)$/.exec(command)?.[1] ?? 0),
    }));
  });

/** Stands in for a browser: `fetch` reads files, and a worker gets one message and must answer it. */
const PRELUDE = `import assert from 'node:assert/strict';
  import { readFileSync as readFixture } from 'node:fs';
  const fetch = async (url) => new Response(readFixture(url));
  const postMessage = (matches) => matches.length;`;
const POSTLUDE = `if (globalThis.onmessage) assert.ok(await onmessage({ data: 'aple' }));`;

/** `expression; // => value` becomes an assertion, and so does `console.log(expression); // => value`. */
function moduleFrom(script, fileOf) {
  const body = script
    .replace(/from '(lexomaton[^']*)'/g, (_, name) => `from '${fileOf(name)}'`)
    .replace(/from '(dictionary-\w+)'/g, (_, name) => `from '${import.meta.resolve(name)}'`)
    .replace(/console\.log(?=\(.*\); \/\/ => )/g, '')
    .replace(/^( *)(.*); \/\/ => (.*)$/gm, '$1assert.deepEqual($2, $3);');
  return [PRELUDE, body, POSTLUDE].join('\n');
}

/**
 * Runs an example in `folder`, and gives its exit status and what a reader would see: standard error if it failed, and
 * otherwise standard output. The last argument is the package, as `packageIn` describes it.
 */
export function runExample({ script, command }, folder, { cli, fileOf }) {
  if (script !== undefined) writeFileSync(join(folder, 'example.mjs'), moduleFrom(script, fileOf));
  const line = script === undefined ? command.replaceAll('npx lexomaton', cli) : `"${process.execPath}" example.mjs`;
  // With pipefail, a command that fails is not hidden by the one that its output is piped to.
  const { stdout, stderr, status } = spawnSync('bash', ['-o', 'pipefail', '-c', line], {
    cwd: folder,
    encoding: 'utf8',
    env: { ...process.env, NODE_V8_COVERAGE: '' },
  });
  return { status, output: status === 2 || (script !== undefined && status !== 0) ? stderr : stdout };
}
