export const DAY = 864e5

/** Nearly three years, so that the dates that a page is likely to show never push each other out. */
const REMEMBERED_DAYS = 1024

const writers = /* @__PURE__ */ new WeakMap<Intl.DateTimeFormat, (time: number) => string>()

/**
 * Writes with a formatter that is in UTC and shows no time of day. A date takes the platform as long as a
 * dozen other messages take, and a server writes the same few days for all its visitors.
 */
export function rememberDays(
  format: Intl.DateTimeFormat,
  write: (time: number) => string,
): (time: number) => string {
  if (!writers.has(format)) {
    const days: number[] = []
    const texts: string[] = []
    writers.set(format, (time) => {
      const day = Math.floor(time / DAY)
      const slot = day & (REMEMBERED_DAYS - 1)
      if (days[slot] !== day) {
        texts[slot] = write(time)
        days[slot] = day
      }
      return texts[slot]!
    })
  }
  return writers.get(format)!
}
