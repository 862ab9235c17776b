/** Text by plural category, and by exact count. An exact count wins; `other` covers what is left out. */
export type PluralForms = { [Category in Intl.LDMLPluralRule]?: string } & {
  other: string
  [count: number]: string
}

/** A `Date`, milliseconds since 1970, or ISO 8601 text. Text with no offset reads the same in every zone. */
type DateValue = Date | number | string

/**
 * Formatting helpers for a language, a time zone and a region. They can be destructured. A value that one
 * cannot write, such as a date that is `null`, is reported and left out.
 */
export interface Format {
  /** A BCP 47 tag and the time zone, for a formatter of your own. */
  readonly locale: string
  readonly timeZone: string | undefined
  /**
   * `digits` says how the count is shown, where that changes its form.
   *
   * @example
   * plural(n, { 0: 'No files', one: 'One file', other: `${number(n)} files` })
   * plural(1, { one: 'star', other: 'stars' }, { minimumFractionDigits: 1 }) // 'stars', as in "1.0 stars"
   */
  plural(count: number | bigint, forms: PluralForms, digits?: Omit<Intl.PluralRulesOptions, 'type'>): string
  /** @example n + ordinal(n, { one: 'st', two: 'nd', few: 'rd', other: 'th' }) */
  ordinal(count: number | bigint, forms: PluralForms): string
  /** @example select(gender, { female: 'her', male: 'his', other: 'their' }) */
  select<Value extends string | boolean>(
    value: Value,
    cases: { [V in `${NoInfer<Value>}`]?: string } & { other: string },
  ): string
  /** @example number(0.25, { style: 'percent' }) // '25%' */
  number(value: number | bigint, options?: Intl.NumberFormatOptions): string
  /** @example currency(9.5, 'EUR') // '€9.50' */
  currency(value: number | bigint, currency: string, options?: Intl.NumberFormatOptions): string
  /** @example date(due) // 'Jun 30, 2030' */
  date(value: DateValue, options?: Intl.DateTimeFormatOptions): string
  /** @example time(due) // '10:30 PM' */
  time(value: DateValue, options?: Intl.DateTimeFormatOptions): string
  /** @example dateRange(start, end) // 'Jun 28 – 30, 2030' */
  dateRange(start: DateValue, end: DateValue, options?: Intl.DateTimeFormatOptions): string
  /** @example relativeTime(-1, 'day', { numeric: 'auto' }) // 'yesterday' */
  relativeTime(
    amount: number,
    unit: Intl.RelativeTimeFormatUnit,
    options?: Intl.RelativeTimeFormatOptions,
  ): string
  /** @example list(['Ann', 'Bo', 'Cy']) // 'Ann, Bo, and Cy' */
  list(items: Iterable<string>, options?: Intl.ListFormatOptions): string
  /**
   * Keeps text of unknown direction, such as a name, from reordering the sentence around it.
   *
   * @example `مرحبًا ${isolate(name)}!`
   */
  isolate(text: string): string
}
