import type { Obstacle } from '../sentence.js'

const AGAIN = 'and run extract again.'

export const OBSTACLES = {
  onLoad: {
    reason: 'It is made while the module loads, when there is no language yet.',
    fix: `Move it into the component that shows it, ${AGAIN}`,
  },
  parameter: {
    reason: "It is a parameter's default, where no hook can be called.",
    fix: `Move the default to where the text is shown, as in {label ?? 'Cancel'}, ${AGAIN}`,
  },
  noComponent: {
    reason: 'It is in a function that React may not call as a component, so no hook can be added.',
    fix: `Make the function a named component that is only used as <Name />, ${AGAIN} Or pass lang to it.`,
  },
  noStore: {
    reason:
      'Outside a component the language comes from the store, and this file has no single store to import.',
    fix: 'Pass lang to this function, and call the message yourself.',
  },
  noProvider: {
    reason: 'It renders outside LangProvider, or before a language has loaded.',
    fix: 'Move it into a component inside the provider, or write // intl-state-ignore above it.',
  },
  bothSides: {
    reason: 'Both Server Components and client components import this file.',
    fix: `Start the file with 'use client', ${AGAIN}`,
  },
  noLanguage: {
    reason: 'Next renders this file with no language, at least in one place.',
    fix: 'Move it under [lang], use routing.loadLang(code), or write // intl-state-ignore above the text.',
  },
  metadata: {
    reason: 'The constant metadata is the same in every language.',
    fix: 'Export an async generateMetadata in its place, and take the text from await getLang().',
  },
  noGetLang: {
    reason: 'It is in a Server Component, and no file of the app exports getLang.',
    fix: `Run "intl-state init", ${AGAIN}`,
  },
  cannotAwait: {
    reason: 'It is on the server, in a function that cannot await getLang().',
    fix: "Call the message yourself, or start a component's file with 'use client' and run extract again.",
  },
} satisfies Record<string, Obstacle>

export function classObstacle(why: string): Obstacle {
  return {
    reason: `Its class ${why}, so withLang was not added.`,
    fix: `Wrap the class in withLang yourself, ${AGAIN}`,
  }
}
