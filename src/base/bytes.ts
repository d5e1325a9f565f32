/**
 * A `Uint8Array` over an ordinary `ArrayBuffer`, which can be the body of a `Response` or a part of a `Blob`.
 * This is `Uint8Array<ArrayBuffer>`, written in a way that TypeScript before 5.7 can read too.
 */
export type Bytes = ReturnType<typeof Uint8Array.of>;
