export { DocumentChecker, type Finding } from './document-checker.js';
export type { Syntax } from './syntax.js';
