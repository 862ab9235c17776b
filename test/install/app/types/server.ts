import { build } from '@intl-state/cli'
import { fromQuery, readSnapshot, savedInCookie, savedInSessionStorage } from '@intl-state/core/detect'
import { fromPath, languageMiddleware, languageRoute, negotiate } from '@intl-state/core/server'
import { languageMap } from './locale.js'

export const route = languageRoute('built')
export const middleware = languageMiddleware(languageMap)
export const negotiated = negotiate(new Request('http://localhost/'), languageMap)
export const sources = [fromPath(), fromQuery(), savedInCookie(), savedInSessionStorage()] as const
export const snapshot = readSnapshot()
export const report = build({ dir: 'locale', out: 'built' })
