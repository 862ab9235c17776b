import { createMessages } from '@intl-state/core'
import { withFormat } from '@intl-state/core/format'

// The default language. Its type is the type of all the others.
export const messages = withFormat('en', ({ date, plural }) =>
  createMessages({
    $: 'English',
    welcome: 'Welcome!',
    intro: 'Every word on this page is a typed string or function. Pick a language and watch them follow.',
    listening: (url: string) => `Listening on ${url}`,
    nav: { demo: 'Demo', about: 'How it works' },
    picker: {
      label: 'Language',
      apply: 'Apply',
      loading: (language: string) => `Loading ${language}…`,
      failed: (language: string) => `Could not load ${language}.`,
    },
    waiting: 'Loading…',
    failed: 'Could not load this part.',
    retry: 'Try again',
    outdated: 'A newer version of this page is out.',
    reload: 'Reload',
    clock: {
      title: 'The time',
      today: (now: number) => date(now, { dateStyle: 'full' }),
      time: (hours: number, minutes: number) => {
        if (minutes === 0 && hours % 12 === 0) return hours ? 'It is noon' : 'It is midnight'
        const period = hours < 12 ? 'morning' : hours < 18 ? 'afternoon' : 'evening'
        return `It is ${hours % 12 || 12}:${`${minutes}`.padStart(2, '0')} in the ${period}`
      },
    },
    name: {
      label: 'Your name',
      stranger: 'Hello, stranger!',
      hello: (name: string) => `Hello, ${name}!`,
      letters: (count: number) =>
        plural(count, {
          0: 'Your name has no letters yet.',
          one: 'Your name has one letter.',
          other: `Your name has ${count} letters.`,
        }),
    },
    toast: {
      wave: 'Wave',
      waved: ({ name }: { name: string }) => `You waved as ${name}. This note follows the language.`,
      close: 'Close',
    },
    panel: {
      chain: 'Fallback chain',
      held: 'In this browser',
      download: (language: string) => `Download ${language}`,
    },
  }),
)
