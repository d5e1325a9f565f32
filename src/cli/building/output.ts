// The checks that keep `build` from replacing a file that the user would want back.
import { destinationOf } from '../../node/destination.js';
import type { ParsedArguments } from '../command.js';
import { about, UsageError } from '../errors.js';
import { isSameFile, statsOf } from '../file-identity.js';
import { hunspellFiles } from '../hunspell.js';
import { isIndexFile, kindOfFile, STANDARD_INPUT } from '../input.js';
import { loadOptionsFrom } from '../load-options.js';
import { type CompiledKind, PLAIN_LIST } from '../loaded.js';

/** Whether saving would replace a file with contents. An open file, such as `/dev/stdout`, is only written to. */
function replacesContents(output: string): boolean {
  const stats = statsOf(output);
  return stats?.isFile() === true && stats.size > 0n && typeof destinationOf(output) !== 'number';
}

const kindAt = (output: string, args: ParsedArguments): Promise<CompiledKind | undefined> =>
  about(output, () => kindOfFile(output, args.terminal));

/** The output may be one of the inputs only if it is compiled already, and is being added to. */
export async function refuseToReplaceInput(
  output: string,
  inputs: readonly string[],
  args: ParsedArguments,
): Promise<void> {
  if (!statsOf(output)?.isFile()) return;
  const isOutput = (path: string): boolean => {
    const files =
      path === STANDARD_INPUT
        ? [args.terminal.streams.stdin]
        : Object.values(hunspellFiles(path, loadOptionsFrom(args)) ?? { path });
    return files.some((file) => isSameFile(output, file));
  };
  const isAddedTo = async (): Promise<boolean> => {
    const kind = replacesContents(output) && !args.has('pairs') ? await kindAt(output, args) : undefined;
    return kind !== undefined && !(kind === PLAIN_LIST && args.has('speller'));
  };
  if (args.texts('weights').some(isOutput) || (inputs.some(isOutput) && !(await isAddedTo())))
    throw new UsageError(`${output}: the output would replace one of the inputs. Choose another name.`);
}

/** Throws unless the output is new, is empty, or is an earlier build of the same kind. */
export async function refuseToReplaceOtherKind(
  output: string,
  kind: CompiledKind,
  args: ParsedArguments,
): Promise<void> {
  if (!replacesContents(output)) return;
  const oldKind = await kindAt(output, args);
  if (oldKind === kind) return;
  throw new UsageError(
    `${output}: this is ${oldKind?.noun ?? 'another kind of file'}, and build would replace it with ${kind.noun}. Choose another name, or delete it first.`,
  );
}

/** Throws unless the output is new, is empty, or is an earlier index of records. */
export async function refuseToReplaceWithIndex(output: string, args: ParsedArguments): Promise<void> {
  if (!replacesContents(output) || (await about(output, () => isIndexFile(output, args.terminal)))) return;
  throw new UsageError(
    `${output}: this is another kind of file, and build would replace it with an index of records. Choose another name, or delete it first.`,
  );
}
