/**
 * Imports a module at run time. The comments keep bundlers from following it. Metro refuses it all the same,
 * so `react-native` in package.json names the file that stands in for this one.
 */
export function importUrl(url: string): Promise<unknown> {
  return import(/* webpackIgnore: true */ /* @vite-ignore */ url)
}
