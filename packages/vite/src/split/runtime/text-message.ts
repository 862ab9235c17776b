import type { Part, patternMessage } from '@intl-state/core/internal/build'

export type PatternMessage = typeof patternMessage

/** Makes the message for a template such as `Hello {name}`, which packs better than its pattern's JSON. */
export function textMessage(create: PatternMessage, template: string, locale?: string): unknown {
  const pattern = template.split(/[{}]/).map((text, at): Part => (at % 2 ? ['text', text] : text))
  return create(JSON.stringify(pattern), locale)
}
