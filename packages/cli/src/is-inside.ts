import { isAbsolute, relative, sep } from 'node:path'

/** Whether a path is this folder, or lies anywhere below it. */
export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path)
  return way.split(sep)[0] !== '..' && !isAbsolute(way)
}
