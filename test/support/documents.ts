import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { lexomaton, outputOf } from './cli.js';
import { folderWith } from './files.js';

/** The findings, as `line:column word`. */
export async function check(name, text, ...flags) {
  const output = await outputOf(['check', '--limit', '0', folderWith({ [name]: text })(name), ...flags]);
  return output.replace(/^.*?:(\d+:\d+): (.*)\n/gm, '$1 $2, ').slice(0, -2);
}

export const wordsIn = async (...call) => (await check(...call)).replace(/\d+:\d+ |,/g, '');

/** The bytes of a file after `correct --write`, and what the command said. */
export async function written(name, content, ...flags) {
  const path = folderWith({ [name]: content })(name);
  return { ...(await lexomaton(['correct', '--write', path, ...flags])), bytes: readFileSync(path) };
}

export function treeWith(files) {
  const path = folderWith();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  }
  return path;
}

export function placeOf(text, offset) {
  const lines = text.slice(0, offset).split('\n');
  return `${lines.length}:${[...lines.at(-1)].length + 1}`;
}

/** Runs git in a folder, whatever the configuration of the user or the machine. */
export function git(folder, ...args) {
  const env = { PATH: process.env.PATH, GIT_CONFIG_NOSYSTEM: '1' };
  const author = ['-c', 'user.name=a', '-c', 'user.email=a@example.com'];
  return execFileSync('git', [...author, ...args], { cwd: folder, env, stdio: 'pipe', encoding: 'utf8' });
}
