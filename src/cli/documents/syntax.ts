import { basename } from 'node:path';
import type { Prose } from './mask.js';

export const SYNTAXES = ['text', 'markdown', 'html', 'code'] as const;
export type Syntax = (typeof SYNTAXES)[number];

const BY_NAME: readonly (readonly [RegExp, Syntax])[] = [
  [/\.(md|markdown|mdx|mdown|mkd)$/i, 'markdown'],
  [/\.(html?|xhtml)$/i, 'html'],
  [
    /\.([cm]?[jt]sx?|json[5c]?|vue|svelte|astro|s?css|sass|less|ya?ml|toml|ini|cfg|conf|xml|svg|graphql|proto|sql|tf)$/i,
    'code',
  ],
  [
    /\.(pyi?|rb|php|p[lm]|lua|r|jl|(ba|z|fi)?sh|ps1|bat|cmd|[ch](pp|xx|c|h)?|mm?|cs|fs|go|rs|zig|java|kts?|scala|groovy|gradle|swift|dart|exs?|erl|hs|clj|ml|cmake|mk)$/i,
    'code',
  ],
  [/^(makefile|dockerfile|gemfile|rakefile|\.\w+)$/i, 'code'],
];

/** By the name of a file, or else by how it starts. */
export function syntaxOf(path: string, start: string): Syntax {
  const name = basename(path).replace(/\.gz$/, '');
  return BY_NAME.find(([pattern]) => pattern.test(name))?.[1] ?? (start.startsWith('#!') ? 'code' : 'text');
}

/** Each parser is loaded when it is first needed. */
export async function readProse(source: string, syntax: Exclude<Syntax, 'text'>): Promise<Prose> {
  if (syntax === 'markdown') return (await import('./markdown.js')).proseOf(source);
  return (await (syntax === 'html' ? import('./html.js') : import('./code.js'))).proseOf(source);
}
