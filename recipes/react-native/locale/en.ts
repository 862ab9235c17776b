import { createMessages } from '@intl-state/core'
import { icu } from '@intl-state/core/icu'

export default createMessages({
  $: 'English',
  title: 'Inbox',
  unread: icu('You have <b>{n, plural, one {# letter} other {# letters}}</b>'),
})
