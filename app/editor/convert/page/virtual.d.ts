declare module 'virtual:converter-screen' {
  /** What `scripts/converter-screen.js` bundles from this folder. */
  const screen: import('../../../engine/export/index.ts').BundledScreen;
  export default screen;
}

/** The text of the Convert worker, which that script puts in. */
declare const CONVERT_WORKER_TEXT: string;
