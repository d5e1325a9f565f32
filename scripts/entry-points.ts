import { readFileSync } from 'node:fs';

const { exports }: { exports: Record<string, { module?: string }> } = JSON.parse(readFileSync('package.json', 'utf8'));

/** Maps each name that users import to its file under `src` or `dist`, without the extension. */
export const ENTRY_POINTS: Readonly<Record<string, string>> = Object.fromEntries(
  Object.entries(exports).flatMap(([path, { module }]) =>
    module ? [[`lexomaton${path.slice(1)}`, module.slice('./dist/'.length, -'.js'.length)]] : [],
  ),
);
