// Reads the file of `fuzzy --costs`, which holds the options of a `CostTable` as JSON.

import { readFile } from 'node:fs/promises';
import { CostTable, type CostTableOptions } from '../costs/cost-table.js';
import { normalize } from '../text/normalize.js';
import { about, UsageError } from './errors.js';
import { parseSettings } from './settings-text.js';

const EDITS = ['insert', 'delete', 'substitute', 'transpose'];

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Queries and word lists are normalised to NFC, so a rule must be too in order to match them. */
function normalizeRule(rule: unknown): unknown {
  if (!isObject(rule) || typeof rule.from !== 'string' || typeof rule.to !== 'string') return rule;
  return { ...rule, from: normalize(rule.from, 'NFC'), to: normalize(rule.to, 'NFC') };
}

function parseCosts(bytes: Buffer, path: string): unknown {
  try {
    return parseSettings(bytes, path);
  } catch (error) {
    if (error instanceof UsageError && /:\s*Infinity/.test(bytes.toString()))
      throw new UsageError(`${error.message} To forbid an edit, write "Infinity" in quotes.`);
    throw error;
  }
}

export async function readCostTable(path: string): Promise<CostTable> {
  const options = parseCosts(await about(path, () => readFile(path)), path);
  if (!isObject(options)) throw new UsageError(`${path}: the costs must be an object, such as { "rules": [...] }.`);
  // JSON has no Infinity, and JSON.stringify writes null for it.
  for (const edit of EDITS) if (options[edit] === null || options[edit] === 'Infinity') options[edit] = Infinity;
  if (Array.isArray(options.rules)) options.rules = options.rules.map(normalizeRule);
  try {
    return new CostTable(options as CostTableOptions);
  } catch (error) {
    throw error instanceof TypeError || error instanceof RangeError
      ? new UsageError(`${path}: ${error.message}`)
      : error;
  }
}
