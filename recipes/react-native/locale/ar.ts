import { createMessages, type PartialMessages } from '@intl-state/core'
import type en from './en'

export default createMessages<PartialMessages<typeof en>>({ $: 'العربية', title: 'البريد الوارد' })
