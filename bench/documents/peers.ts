// Runs the two tools that look for typos from a list of known misspellings: codespell, and crate-ci's typos.
import { spawnSync } from 'node:child_process';

/** One reported word. It has a replacement if the tool would change it. */
export interface Report {
  readonly word: string;
  readonly replacement?: string;
  readonly file?: string;
}

export interface Peer {
  readonly name: string;
  /** The command that checks the current folder. */
  readonly command: readonly string[];
  /** Both tools change a word only if they know exactly one correction for it. */
  parse(output: string): Report[];
}

export const parseJsonLines = <Line>(output: string): Line[] =>
  output
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));

const CODESPELL: Peer = {
  name: 'codespell',
  command: ['codespell', '--disable-colors', '.'],
  parse: (output) =>
    Array.from(output.matchAll(/^.*?:\d+: (\S+) ==> (.*)$/gm), ([, word, right]) => ({
      word,
      replacement: /[,|]/.test(right) ? undefined : right,
    })),
};

const TYPOS: Peer = {
  name: 'typos',
  command: ['typos', '--format', 'json', '.'],
  parse: (output) =>
    parseJsonLines<{ type: string; typo: string; corrections?: string[] }>(output)
      .filter(({ type }) => type === 'typo')
      .map(({ typo, corrections }) => ({
        word: typo,
        replacement: corrections?.length === 1 ? corrections[0] : undefined,
      })),
};

/** The peers that are on the PATH. It prints the version of each, or says that it is left out. */
export function installedPeers(): Peer[] {
  return [CODESPELL, TYPOS].filter(({ name }) => {
    const { error, stdout } = spawnSync(name, ['--version'], { encoding: 'utf8' });
    console.error(error ? `${name} is not installed, and is left out.` : `${name}: ${stdout.trim()}`);
    return error === undefined;
  });
}

export function runPeer({ command: [program, ...args], parse }: Peer, cwd: string): Report[] {
  return parse(spawnSync(program, args, { cwd, encoding: 'utf8', maxBuffer: 1 << 28 }).stdout);
}
