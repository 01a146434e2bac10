/** See scripts/highlight-plugin.mjs. */
declare module 'source:*' {
  const source: import('./components/site/sources.gts').Source;
  export default source;
}
