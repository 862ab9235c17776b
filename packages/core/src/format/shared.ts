import type { MessageContext } from '../root/catalog/bindable.js'

/**
 * The copy of a function that all of a map's modules use: the first that was offered. It may come from
 * another release, so a function whose arguments change, `Pattern` included, needs a new name.
 */
export function shared<T>({ share }: MessageContext, name: string, own: T): T {
  return share?.(name, () => own) ?? own
}
