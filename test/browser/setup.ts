import { ensureChromium } from '../support/chromium.js'

// Once, before the test files run side by side.
export function setup() {
  ensureChromium()
}
