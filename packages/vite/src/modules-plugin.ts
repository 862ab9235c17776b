import type { Plugin } from 'vite'
import { entryCode } from './entry-code.js'
import { hideMarkers } from './hide-markers.js'
import { chunkSpecifier, ENTRY, ENTRY_ID } from './ids.js'
import type { Project } from './project.js'
import { splitEntryCode } from './split/split-entry-code.js'

/** Supplies `virtual:intl-state`, and a module for each catalog. */
export function modulesPlugin(project: Project): Plugin {
  return {
    name: 'intl-state:modules',
    resolveId: { filter: { id: new RegExp(`^${ENTRY}(/|$)`) }, handler: (specifier) => `\0${specifier}` },
    load: {
      filter: { id: new RegExp(`^${ENTRY_ID}(/chunk/|$)`) },
      async handler(id) {
        const catalogs = await project.read()
        const { chunks } = catalogs
        const code =
          id === ENTRY_ID
            ? (splitEntryCode(project, catalogs, this.environment) ??
              entryCode(project, chunks, this.environment))
            : chunks.find((chunk) => `\0${chunkSpecifier(chunk)}` === id.split('?')[0])?.source
        return code === undefined ? undefined : { code: await hideMarkers(code), map: { mappings: '' } }
      },
    },
  }
}
