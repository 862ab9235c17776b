import { createMessages } from '@intl-state/core'
import { withFormat } from '@intl-state/core/format'
import type { Messages } from './en'

export const messages = withFormat('ar', ({ plural, number, time, isolate }) =>
  createMessages<Messages>({
    $: 'العربية',
    title: 'مكتبة الحي',
    description: 'متجر صغير يتحدث لغتك.',
    offer: (price, link) => `سعر كل كتاب ${price}. ${link('تعرّف على المتجر')}.`,
    about: { title: 'عن المتجر', text: 'نبيع الكتب بكل اللغات، ونغلّف كل كتاب بأيدينا.' },
    basket: {
      add: 'أضف كتابًا',
      count: (count) =>
        plural(count, {
          zero: 'سلتك فارغة.',
          one: 'في سلتك كتاب واحد.',
          two: 'في سلتك كتابان.',
          few: `في سلتك ${number(count)} كتب.`,
          many: `في سلتك ${number(count)} كتابًا.`,
          other: `في سلتك ${number(count)} كتاب.`,
        }),
    },
    shelf: (count) => `عدد العناوين على رفوفنا: ${number(count)}`,
    hello: (name) => (name ? `مرحبًا يا ${isolate(name)}!` : 'أهلًا وسهلًا!'),
    servedAt: (moment) => `أُعدّت هذه الصفحة لك في الساعة ${time(moment, { timeStyle: 'long' })}.`,
    hours: { title: 'ساعات العمل', text: 'من الاثنين إلى السبت، من الصباح حتى الغروب.' },
  }),
)
