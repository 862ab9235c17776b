import { createMessages } from '@intl-state/core'
import { icu } from '@intl-state/core/icu'
import type en from './en'

export default createMessages<typeof en>({
  $: 'Русский',
  title: 'Входящие',
  unread: icu('У вас <b>{n, plural, one {# письмо} few {# письма} many {# писем} other {# письма}}</b>'),
})
