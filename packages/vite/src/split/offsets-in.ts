/** Where each of these modules starts in their chunk, unless another plugin has changed one since it was rendered. */
export function offsetsIn(chunk: string, modules: string[]): number[] | undefined {
  const offsets = modules.map((code) => chunk.indexOf(code))
  return new Set([-1, ...offsets]).size > modules.length ? offsets : undefined
}
