export {
  DocumentChecker,
  type DocumentCheckerOptions,
  type DocumentCheckOptions,
  type DocumentCorrection,
  type DocumentCorrectOptions,
} from './document-checker.js';
export type { Finding } from './open-document.js';
export type { Syntax } from './syntax.js';
