/** Imports a module at run time. The comments keep bundlers from following it. */
export function importUrl(url: string): Promise<unknown> {
  return import(/* webpackIgnore: true */ /* @vite-ignore */ url)
}
