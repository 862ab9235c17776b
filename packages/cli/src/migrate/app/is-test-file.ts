import { relative } from 'node:path'

export function isTestFile(root: string, file: string): boolean {
  return /\.(test|spec)\.|(^|[\\/])(__tests__|__mocks__|tests?)[\\/]|setupTests/.test(relative(root, file))
}
