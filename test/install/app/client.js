import { readSnapshot } from '@intl-state/core/detect'
import { remoteLanguages } from '@intl-state/core/loader'
import { hydrateRoot } from 'react-dom/client'
import { manifest } from './built/manifest.js'
import { pages } from './page.js'

const page = pages[location.pathname.slice(1)]
hydrateRoot(
  document.querySelector('#root'),
  await page({ languages: remoteLanguages(manifest), snapshot: readSnapshot() }),
)
document.body.dataset.started = ''
