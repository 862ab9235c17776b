/** What Metro bundles in place of import-url.ts. The loader makes `LOAD_FAILED` of it. */
export function importUrl(): Promise<unknown> {
  return Promise.reject(new Error('React Native cannot import a URL. Use lazyLanguages.'))
}
