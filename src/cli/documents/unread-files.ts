// The files that are read only when the user names them.

/** Tools write these. */
const TOOL_FOLDER = /(^|\/)(\.git|\.hg|\.svn|node_modules|\.ipynb_checkpoints)(\/|$)/;
const TOOL_FILE = /(^|\/)(package-lock\.json|pnpm-lock\.yaml|go\.sum)$|\.(lock|map|min\.(js|css)|gz)$/;

/**
 * Files that usually hold secrets. They are not checked, because a report quotes words and often ends up in a public
 * log.
 */
const SECRET_FILES = [
  /(^|\/)\.(ssh|gnupg|aws|kube)\//,
  /(^|\/)\.env([._-](?!(example|sample|template)$)[^/]*)?$|\.env$/i,
  /(^|\/)(\.(envrc|npmrc|pypirc|pgpass|htpasswd|git-credentials|dockercfg|dev\.vars|vault[-_]pass\w*)|[._]netrc)$/,
  /(^|\/)(id_(rsa|dsa|ecdsa|ed25519)[^/]*|kubeconfig|\.?(secrets?|credentials)(\.(json|ya?ml|toml|ini|txt|properties))?)$/i,
  /\.(pem|key|p8|p12|pfx|ppk|jks|keystore|secrets?|tfvars|tfstate)$/i,
];
/** A private key under any name: in PEM, in PuTTY's format, or in the JSON of a service account. */
const PRIVATE_KEY =
  /^-----BEGIN [A-Z ]*PRIVATE KEY[A-Z ]*-----\r?\n(?=[\w\r\n+/]{16})|^PuTTY-User-Key-File-|"private_key": *"-----BEGIN/m;
const HEAD_LENGTH = 2000;

// A `name` is relative to the folder that is searched, and has forward slashes.
export const isUnreadFolder = (name: string): boolean => TOOL_FOLDER.test(name);

export const isUnreadFile = (name: string): boolean =>
  TOOL_FOLDER.test(name) || TOOL_FILE.test(name) || SECRET_FILES.some((pattern) => pattern.test(name));

export const holdsPrivateKey = (text: string): boolean => PRIVATE_KEY.test(text.slice(0, HEAD_LENGTH));
