/** A bad call or bad input: shown as one line, with exit status 2. */
export class UsageError extends Error {}
