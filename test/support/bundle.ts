import { buildSync } from 'esbuild';

export const LOOKUP_APP = `import { decodeDawg } from './src/index.js';
  globalThis.lookUp = (bytes, word) => decodeDawg(bytes).fuzzy(word, 2);`;

/** Bundles an app for a browser. Gives the minified code, and the source files that are in it. */
export function bundleOf(contents, format = 'iife') {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    format,
    minify: true,
    metafile: true,
    write: false,
    platform: 'browser',
    target: 'es2022',
  });
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs);
  return { code: outputFiles[0].text, files: inputs.filter(([, use]) => use.bytesInOutput > 0).map(([file]) => file) };
}
