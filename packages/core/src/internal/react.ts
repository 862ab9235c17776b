// For the adapters, which depend on this exact version. Not part of the public API.
export { suspend } from '../react/suspend.js'
export type { ObservableHost } from '../react/store-source.js'
export { StoreProvider, type StoreProviderProps } from '../react/store-provider.js'
