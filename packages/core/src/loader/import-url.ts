/**
 * Imports a module at run time. The comments inside `import()` keep bundlers from following it. Metro refuses any
 * `import()` of a variable, so the `react-native` field of package.json gives Metro another file.
 */
export function importUrl(url: string): Promise<unknown> {
  return import(/* webpackIgnore: true */ /* @vite-ignore */ url)
}
