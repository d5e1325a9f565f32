export const SYNTAXES = ['text', 'markdown', 'mdx', 'html', 'notebook', 'code'] as const;
export type Syntax = (typeof SYNTAXES)[number];

const BY_NAME: readonly (readonly [RegExp, Syntax])[] = [
  [/\.(md|markdown|mdown|mkd)$/i, 'markdown'],
  [/\.mdx$/i, 'mdx'],
  [/\.(html?|xhtml)$/i, 'html'],
  [/\.ipynb$/i, 'notebook'],
  [
    /\.([cm]?[jt]sx?|json[5c]?|vue|svelte|astro|s?css|sass|less|ya?ml|toml|ini|cfg|conf|xml|svg|graphql|proto|sql|tf)$/i,
    'code',
  ],
  [
    /\.(pyi?|rb|php|p[lm]|lua|r|jl|(ba|z|fi)?sh|ps1|bat|cmd|[ch](pp|xx|c|h)?|mm?|cs|fs|go|rs|zig|java|kts?|scala|groovy|gradle|swift|dart|exs?|erl|hs|clj|ml|cmake|mk)$/i,
    'code',
  ],
  [/^(makefile|dockerfile|gemfile|rakefile|cmakelists\.txt|(requirements|constraints)[\w.-]*\.txt|\.\w+)$/i, 'code'],
];

export const fileNameOf = (path: string): string => path.replace(/^.*[\\/]|\.gz$/gs, '');

export const syntaxByName = (name: string): Syntax | undefined => BY_NAME.find(([pattern]) => pattern.test(name))?.[1];

export const syntaxByStart = (start: string): Syntax => (start.startsWith('#!') ? 'code' : 'text');

/** These are read as plain text, and yet are about software more often than not. */
export const isTechnicalMarkup = (name: string): boolean => /\.(rst|tex|latex|adoc|asciidoc|org|[rq]md)$/i.test(name);
