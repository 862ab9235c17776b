import { remoteLanguages } from '@intl-state/core/loader'
import { LangStore } from '@intl-state/mobx/store'
import { show } from '../show'

const en = { name: 'English', hash: '0123456789', complete: true, namespaces: {} }
const languages = remoteLanguages({ format: 2, default: 'en', languages: { en } }, { errorHandler() {} })
new LangStore({ languages }).load().catch(({ code, cause }) => show([code, cause.message]))
