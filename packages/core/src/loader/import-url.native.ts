/** Metro bundles this file in place of import-url.ts. The loader turns its error into `LOAD_FAILED`. */
export function importUrl(): Promise<unknown> {
  return Promise.reject(new Error('React Native cannot import a URL. Use lazyLanguages.'))
}
