export { LangStoreProvider } from './next/lang-store-provider.js'
