/** How numbers and dates are written, apart from the language of the text. */
export interface Formats {
  /** An IANA name, such as `Europe/Zurich`. The host's zone when absent. */
  timeZone?: string
  /** A region for numbers and dates, such as `CH`. The language's own when absent. */
  region?: string
}

/** What a message is told when a fallback chain is resolved. */
export interface MessageContext extends Formats {
  /** The language that supplied the message, whose plural rules apply. */
  locale: string
  /** Tells of a value that could not be written. Absent where a message is called straight from its catalog. */
  report?: (cause: unknown) => void
  /**
   * Gives what the first to ask gave for a name. Each built module has its own copy of the helpers, and 30
   * copies would each be warmed up and fill their own caches.
   */
  share?: <T>(name: string, create: () => T) => T
}

export type MessageFunction = (...args: unknown[]) => string

// Built language modules carry their own copy of `/format` and `/icu`, and are kept across releases:
// `Bindable` and `MessageContext` are the whole contract between them and core, and may only grow.
export const BIND: unique symbol = /* @__PURE__ */ Symbol.for('intl-state.bind')

/** A message whose text depends on its context. It is bound once per chain, not per call. */
export interface Bindable extends MessageFunction {
  [BIND]?: (context: MessageContext) => MessageFunction
}

/** Makes a message from its binder. Called straight from its catalog, it is bound to `locale`. */
export function bindable(bind: (context: MessageContext) => MessageFunction, locale: string): Bindable {
  let unbound: MessageFunction | undefined
  const message: Bindable = (...args) => (unbound ??= bind({ locale }))(...args)
  message[BIND] = bind
  return message
}
