/** Has the browser fetch a module without running it. */
export function preloadModule(href: string): void {
  const nonce = document.querySelector<HTMLElement>('meta[property=csp-nonce]')?.nonce
  document.head.append(Object.assign(document.createElement('link'), { rel: 'modulepreload', href, nonce }))
}
