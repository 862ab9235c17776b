import type { Chunk } from '@intl-state/cli/internal/build'

/** What an app imports. */
export const ENTRY = 'virtual:intl-state'

/** The `\0` tells other plugins that no file is behind an id. */
export const ENTRY_ID = `\0${ENTRY}`

/** Its last part names the built file. The hash makes a page in development fetch only what has changed. */
export function chunkSpecifier({ code, namespace, hash }: Chunk): string {
  const name = [code, namespace].filter(Boolean).join('-')
  return `${ENTRY}/chunk/${hash}/${name.replace(/[^\w-]/g, '_')}.js`
}
