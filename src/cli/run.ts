import { readFile } from 'node:fs/promises';
import { didYouMean, parseArguments } from './arguments.js';
import { CACHE_FLAG } from './cache/cached.js';
import type { Command, Flags } from './command.js';
import { build } from './commands/build.js';
import { check } from './commands/check.js';
import { complete } from './commands/complete.js';
import { correct } from './commands/correct.js';
import { dot } from './commands/dot.js';
import { fuzzy } from './commands/fuzzy.js';
import { info } from './commands/info.js';
import { list } from './commands/list.js';
import { suggest } from './commands/suggest.js';
import { UsageError } from './errors.js';
import { type Streams, Terminal } from './terminal.js';

const COMMANDS = new Map<string, Command>(
  Object.entries({ build, fuzzy, complete, suggest, check, correct, list, info, dot }),
);
const COMMON_FLAGS: Flags = {
  ...CACHE_FLAG,
  help: { short: 'h', help: 'print this help' },
  version: { help: 'print the version' },
};
/** The flags with which editors start ispell or Hunspell, such as `-a`, `-l`, `-D` and `-vv`. */
const EDITOR_FLAG = /^-([alD][almBC]*|vv|[GLw])$/;

function columns(rows: readonly (readonly [string, string])[], terminal: Terminal): string[] {
  const width = Math.max(...rows.map(([name]) => name.length));
  return rows.map(([name, text]) => `  ${terminal.paint('bold', name.padEnd(width))}  ${text}`);
}

function overview(terminal: Terminal): string[] {
  const rows = [...COMMANDS].map(([name, { summary }]) => [name, summary.replace(/\. .*|\.$/, '')] as const);
  return [
    'Usage: lexomaton COMMAND [flags]',
    '',
    ...columns(rows, terminal),
    '',
    'Each command has its own --help. For editors, lexomaton -a speaks the ispell pipe.',
  ];
}

function helpFor(name: string, { usage, summary }: Command, flags: Flags, terminal: Terminal): string[] {
  const rows = Object.entries(flags).map(
    ([flag, { short, value, help }]) => [`${short ? `-${short},` : '   '} --${flag} ${value ?? ''}`, help] as const,
  );
  return [`Usage: lexomaton ${name} ${usage} [flags]`, '', summary, '', ...columns(rows, terminal)];
}

async function version(): Promise<string[]> {
  return [JSON.parse(await readFile(new URL('../../package.json', import.meta.url), 'utf8')).version];
}

async function dispatch([name = '--help', ...argv]: readonly string[], terminal: Terminal): Promise<number | void> {
  if (name === 'help') return dispatch([...argv.slice(0, 1).filter((topic) => topic !== 'help'), '--help'], terminal);
  const command = COMMANDS.get(name);
  if (command !== undefined) {
    const flags = { ...command.flags, ...COMMON_FLAGS };
    const args = parseArguments(name, argv, flags, terminal);
    if (!args.has('help') && !args.has('version')) return command.run(args);
    await terminal.print(args.has('help') ? helpFor(name, command, flags, terminal) : await version());
  } else if (/^(-|$)/.test(name) && [name, ...argv].some((arg) => EDITOR_FLAG.test(arg))) {
    return (await import('./pipe/editor.js')).serveEditor([name, ...argv], terminal, (await version())[0]);
  } else if (name === '--help' || name === '-h') {
    await terminal.print(overview(terminal));
  } else if (name === '--version' || name === '-v') {
    await terminal.print(await version());
  } else {
    const advice = didYouMean(name, [...COMMANDS.keys(), '--help', '--version'], 'lexomaton --help');
    throw new UsageError(`unknown command "${name}". ${advice}`);
  }
  return 0;
}

/** Runs the command line, and resolves to its exit status. */
export async function run(argv: readonly string[], streams: Streams): Promise<number> {
  const terminal = new Terminal(streams);
  try {
    return (await dispatch(argv, terminal)) ?? 0;
  } catch (error) {
    terminal.isQuiet = false;
    terminal.note(`lexomaton: ${(error as Error).message}`);
    return 2;
  }
}
