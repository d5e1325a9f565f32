import { packageOf } from '../../scripts/releases.js';

/** The package that is put beside the releases. TODAY=COMMIT tries another, which shows what that one broke. */
export const TODAY = process.env.TODAY ? packageOf(process.env.TODAY) : '.';
