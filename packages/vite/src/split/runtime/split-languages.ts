import type { Loader } from '@intl-state/core/internal/store'
import type { Bundle } from '../../runtime/bundle.js'
import { SplitLoader } from './split-loader.js'
import type { Split } from './split.js'

export function splitLanguages(bundle: Bundle, split: Split, patternMessage?: unknown): Loader {
  return new SplitLoader(bundle, split, patternMessage)
}
