import { visit } from './visit.js'

/** What a build shows on a route, to a visitor who meets no trouble. */
export async function expectedText(app, preferences, route, before) {
  const visitor = await visit(app, preferences, { before })
  await visitor.ready()
  return route ? visitor.go(route) : visitor.text()
}
