import type { Place } from '../../app-code/edit/follow-value.js'
import type { Note } from '../note.js'
import type { Catalog } from './catalog.js'
import type { Init } from './read-init.js'
import { namesIn } from './settings.js'

type PlacedNote = Note & Place

function review(place: Place, message: string, fix: string): PlacedNote {
  return { ...place, code: 'REVIEW', message, fix }
}

function reviewInit({ call, options, unread }: Init, catalog: Catalog): PlacedNote[] {
  const notes = unread.map((place) =>
    review(
      place,
      "These options are known only at run time, so migrate took them to be i18next's defaults.",
      'If they change how a key becomes text, write them out and run migrate again.',
    ),
  )
  const fallbacks = namesIn(options.get('fallbackLng'))
  if (options.has('fallbackLng') && fallbacks?.join() !== catalog.code) {
    const message = `Converted code falls back to "${catalog.code}", and fallbackLng may say otherwise.`
    notes.push(
      review(call, message, 'If it names another language, give that to import and init as --default.'),
    )
  }
  const [usual] = namesIn(options.get('defaultNS')) ?? []
  if (usual && !catalog.has(usual) && options.has('fallbackNS')) {
    const message = `The namespace "${usual}" was not imported, so converted code reads only fallbackNS.`
    notes.push(review(call, message, 'If it overrides texts, put those in the catalogs.'))
  }
  return notes
}

/** What the app's options change for the whole app, and for no site in particular. */
export function reviewInits(inits: Init[], catalog: Catalog): PlacedNote[] {
  return inits.flatMap((init) => reviewInit(init, catalog))
}
