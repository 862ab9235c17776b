import { Intl } from '@intl-state/core'
import { remoteLanguages } from '@intl-state/core/loader'
import { useLang } from '@intl-state/core/react'
import { languageMap, type Messages } from '../built/index.js'
import { manifest } from '../built/manifest.js'
import * as locale from './locale.js'

export const remote = remoteLanguages<Messages>(manifest)
export const lang = new Intl(languageMap, 'fr')
export const text: string = lang.files({ n: 2 })
// @ts-expect-error -- the generated declarations have the arguments
lang.files({ n: 'two' })

// This file is always an ES module, and the others may be CommonJS. Both must see one core.
export const mixed = new Intl(locale.languageMap)
export const useTitle = () => useLang().settings.title()
