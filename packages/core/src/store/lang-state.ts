import type { Formats } from '../root/catalog/bindable.js'
import type { Preferences } from '../root/match/fallback-chain.js'

/** Why a language could not be loaded, as plain JSON. */
export interface LangError {
  code: 'LOAD_FAILED'
  language: string
  message: string
}

/** What a server-rendered page carries, so that the browser starts from the same text. */
export interface LangSnapshot extends Formats {
  /** The preferences in force, as they were given. They are matched on each read. */
  preferences: string[]
  /** Loaded ahead, or used by the server's render. A switch loads them before it applies. */
  namespaces?: string[]
}

/** All that a store holds. Plain JSON; only `preferences` is needed to restore it. */
export interface LangState extends LangSnapshot {
  status?: 'ready' | 'loading' | 'error'
  /** The choice that is loading, or that failed. With none, the status is that of `preferences`. */
  pending?: string[] | null
  error?: LangError | null
}

/** Leaves out what is unset, since `undefined` does not survive JSON. */
export function snapshotOf({ preferences, namespaces, timeZone, region }: LangSnapshot): LangSnapshot {
  return {
    preferences: toList(preferences),
    namespaces: toList(namespaces),
    ...(timeZone && { timeZone }),
    ...(region && { region }),
  }
}

/** Copies the codes to a new list. A restored state may hold anything where a list should be. */
export function toList(preferences: Preferences | null | undefined): string[] {
  return ([] as string[]).concat(preferences ?? [])
}

export function isSame(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b)
}

/** The preferences that the status is about: the pending choice, or else the language in force. */
export function lastChoice({ pending, preferences }: LangState): string[] {
  return toList(pending ?? preferences)
}
