import { execSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'

const NAMES = [
  // It is the same engine without the browser's own windows, and opens a page in about half the time.
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
]
const MAC_CHROME = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome'

/** Looks for a program in the folders of PATH, and in those that hold servers. */
export function onPath(name) {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin']
  return folders.map((folder) => join(folder, name)).find(existsSync)
}

/** Installs a Debian package, if this is root on Debian. Tells whether it tried. */
export function installWithApt(name) {
  if (process.getuid?.() !== 0 || !existsSync('/etc/debian_version')) return false
  execSync(`apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq ${name}`, {
    stdio: 'inherit',
  })
  return true
}

function findChromium() {
  return [...NAMES.map(onPath), MAC_CHROME, chromium.executablePath()].find(
    (path) => path && existsSync(path),
  )
}

/** The path of a Chromium, installed first if there is none. Browser tests are never skipped. */
export function ensureChromium() {
  const { CHROME_PATH } = process.env
  if (CHROME_PATH && !existsSync(CHROME_PATH))
    throw new Error(`CHROME_PATH is ${CHROME_PATH}, which does not exist.`)
  let path = CHROME_PATH || findChromium()
  let cause
  try {
    if (!path && !installWithApt('chromium-headless-shell'))
      execSync('npx playwright-core install chromium', { stdio: 'inherit' })
  } catch (error) {
    cause = error
  }
  if ((path ??= findChromium())) return path
  throw new Error('Could not find or install a browser. Install Chromium or Chrome, or set CHROME_PATH.', {
    cause,
  })
}

export function launchChromium() {
  return chromium.launch({ executablePath: ensureChromium(), args: ['--disable-quic'] })
}
