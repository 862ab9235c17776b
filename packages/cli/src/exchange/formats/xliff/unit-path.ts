// A serial number, a hash or a GUID. With such an id, only the source says which message a unit is.
const MADE_BY_A_TOOL = /^((tu|u)?\d+|[\da-f]{16,}|[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12})$/i

export function unitPath(name: string | null, id: string | null): string[] | undefined {
  if (name) return [name]
  return id && !MADE_BY_A_TOOL.test(id) ? [id] : undefined
}
