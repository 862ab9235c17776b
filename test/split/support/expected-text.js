import { whole } from './builds.js'
import { visit } from './visit.js'

const known = new Map()

/** What the whole build shows on a route. `way` is how the route `missed` reads its message. */
export async function expectedText(preferences, route, way) {
  const id = `${preferences} ${route} ${way}`
  if (!known.has(id)) {
    const visitor = await visit(whole, preferences, { way })
    await visitor.ready()
    known.set(id, await (route ? visitor.go(route) : visitor.text()))
  }
  return known.get(id)
}
