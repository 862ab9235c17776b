import { LanguageMap } from '@intl-state/core'
import { withFormat } from '@intl-state/core/format'
import { lazyLanguages } from '@intl-state/core/loader'

export const CODES = ['fi', 'cs', 'hu', 'ro', 'sv', 'tr', 'da', 'el', 'ar']

export const catalog = (code) => ({
  $: code.toUpperCase(),
  welcome: `welcome-${code}`,
  hello: (name) => `hello-${code} ${name}`,
})

const en = withFormat('en', ({ date }) => ({
  ...catalog('en'),
  day: (day) => date(day),
  account: { title: 'account-en' },
}))

export const eagerLanguages = () =>
  new LanguageMap({ ...en, settings: { title: 'settings-en' } }, 'en').merge(
    Object.fromEntries(
      CODES.map((code) => [code, { ...catalog(code), settings: { title: `settings-${code}` } }]),
    ),
  )

/** Lets every promise that can settle do so. */
export const settle = () => new Promise((resolve) => setTimeout(resolve))

/** A loader whose every request waits until the test answers it. `fi/settings` is a namespace. */
export function network({ timeout } = {}) {
  const requests = []
  const open = new Map()
  const request = (path) => () => {
    requests.push(path)
    return new Promise((resolve, reject) => open.set(path, { resolve, reject }))
  }
  const close = (path) => {
    const waiting = open.get(path)
    if (!waiting) throw new Error(`Nothing has asked for ${path}`)
    open.delete(path)
    return waiting
  }
  const content = (path) => {
    const [code, namespace] = path.split('/')
    return { default: namespace ? { title: `${namespace}-${code}` } : catalog(code) }
  }
  const languages = lazyLanguages(
    new LanguageMap(en, 'en'),
    Object.fromEntries(CODES.map((code) => [code, { name: code.toUpperCase(), load: request(code) }])),
    {
      timeout,
      namespaces: {
        settings: {
          default: request('en/settings'),
          ...Object.fromEntries(CODES.map((code) => [code, request(`${code}/settings`)])),
        },
      },
    },
  )
  return {
    languages,
    requests,
    open,
    answer: (path, module = content(path)) => (close(path).resolve(module), settle()),
    fail: (path) => (close(path).reject(new Error('503 Service Unavailable')), settle()),
  }
}
