import { SYNTAXES, type Syntax } from '../../spell/documents/syntax.js';
import type { Flags, ParsedArguments } from '../command.js';
import { UsageError } from '../errors.js';

export const DOCUMENT_FLAGS: Flags = {
  syntax: { value: 'NAME', help: `${SYNTAXES.join(', ')} (default: by the file's name)` },
  exclude: { value: 'GLOB', repeats: true, help: 'leave out these files, as the operand !GLOB does; may be repeated' },
};

export function syntaxFlag(args: ParsedArguments): Syntax | undefined {
  const syntax = args.text('syntax') as Syntax | undefined;
  if (syntax !== undefined && !SYNTAXES.includes(syntax))
    throw new UsageError(`--syntax must be one of ${SYNTAXES.join(', ')}.`);
  return syntax;
}
