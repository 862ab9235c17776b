export { detect, fromHtml, fromNavigator, fromPath, fromQuery, type BrowserSource } from './detect.js'
export { readSnapshot } from './read-snapshot.js'
export {
  savedInCookie,
  savedInLocalStorage,
  savedInSessionStorage,
  type SavedPreference,
} from './saved-preference.js'
