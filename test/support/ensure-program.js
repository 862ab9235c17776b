import { installWithApt, onPath } from './chromium.js'

/** The path of a program, installed first from these Debian packages if there is none. */
export function ensureProgram(name, packages = name) {
  if (!onPath(name)) installWithApt(packages)
  const path = onPath(name)
  if (!path) throw new Error(`Could not find ${name}. On Debian: apt-get install ${packages}`)
  return path
}
