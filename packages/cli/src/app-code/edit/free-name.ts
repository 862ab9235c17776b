/** The first of the wanted names that is not taken, or else the last of them with a number. */
export function freeName(wanted: string[], taken: ReadonlySet<string>): string {
  let name = wanted.find((candidate) => !taken.has(candidate))
  for (let number = 2; !name; number++) {
    if (!taken.has(`${wanted.at(-1)}${number}`)) name = `${wanted.at(-1)}${number}`
  }
  return name
}
