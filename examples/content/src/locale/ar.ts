import { createMessages } from '@intl-state/core'
import { withFormat } from '@intl-state/core/format'
import type { messages as en } from './en.js'

// The digits are named, because engines of different ages choose different ones for Arabic.
export const messages = withFormat('ar-u-nu-latn', ({ date, isolate, plural }) =>
  createMessages<typeof en>({
    $: 'العربية',
    welcome: 'أهلًا وسهلًا!',
    intro: 'كل كلمة في هذه الصفحة نص أو دالة محددة النوع. اختر لغة وستتغير كلها معها.',
    listening: (url) => `الخادم يعمل على ${url}`,
    nav: { demo: 'العرض', about: 'طريقة العمل' },
    picker: {
      label: 'اللغة',
      apply: 'تطبيق',
      loading: (language) => `جارٍ تحميل ${isolate(language)}…`,
      failed: (language) => `تعذّر تحميل ${isolate(language)}.`,
    },
    waiting: 'جارٍ التحميل…',
    failed: 'تعذّر تحميل هذا الجزء.',
    retry: 'أعد المحاولة',
    outdated: 'صدر إصدار أحدث من هذه الصفحة.',
    reload: 'أعد التحميل',
    clock: {
      title: 'الوقت',
      today: (now) => date(now, { dateStyle: 'full' }),
      time: (hours, minutes) => {
        if (minutes === 0 && hours % 12 === 0) return hours ? 'إنه منتصف النهار' : 'إنه منتصف الليل'
        return `الساعة ${hours % 12 || 12}:${`${minutes}`.padStart(2, '0')} ${hours < 12 ? 'صباحًا' : 'مساءً'}`
      },
    },
    name: {
      label: 'اسمك',
      stranger: 'مرحبًا بك!',
      hello: (name) => `مرحبًا يا ${name}!`,
      letters: (count) =>
        plural(count, {
          0: 'لا حروف في اسمك بعد.',
          one: 'في اسمك حرف واحد.',
          two: 'في اسمك حرفان.',
          few: `في اسمك ${count} أحرف.`,
          many: `في اسمك ${count} حرفًا.`,
          other: `في اسمك ${count} حرف.`,
        }),
    },
    toast: {
      wave: 'لوّح',
      waved: ({ name }) => `لوّحت باسم ${isolate(name)}. هذه الملاحظة تتبع اللغة.`,
      close: 'إغلاق',
    },
    panel: {
      chain: 'سلسلة اللغات البديلة',
      held: 'في هذا المتصفح',
      download: (language) => `تنزيل ${isolate(language)}`,
    },
  }),
)
