// For the adapters, which depend on this exact version. Not part of the public API.
export { StoreProvider, type StoreProviderProps } from '../react/store-provider.js'
export { suspend } from '../react/suspend.js'
