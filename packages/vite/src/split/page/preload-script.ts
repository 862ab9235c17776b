import { posix } from 'node:path'
import type { Chunk } from '@intl-state/cli/internal/build'
import type { HtmlTagDescriptor, ResolvedConfig } from 'vite'
import type { Hashes } from '../runtime/split.js'

const codesOf = (chunks: Chunk[]): string => JSON.stringify(chunks.map(({ code }) => code))
const importOf = (code: string): string =>
  `import("../messages-"+hashes[${code}]+"/"+${code}+".0.js").catch(()=>{})`

/** If a language lacks some messages, the visitor's next language is needed too. The default's text is in the piece. */
function importsOfChain(partial: Chunk[]): string {
  return `for(const code of chain){
if(code==codes[0]&&code!=chain[0])break
${importOf('code')}
if(!${codesOf(partial)}.includes(code))break}`
}

/**
 * Writes a script that fetches the shell's piece while the app's code is still on its way. Only the app knows the
 * language, so the script guesses it by looking where `detect` would look. It does nothing on a page where a server
 * has already linked to the right pieces.
 */
export function preloadScript(split: Chunk[], hashes: Hashes): string {
  const partial = split.filter(({ complete }) => !complete)
  return `const hashes=${JSON.stringify(hashes)},codes=Object.keys(hashes)
const match=tag=>{const found=codes.filter(code=>(tag+"-").startsWith(code+"-")).sort().reverse()
return found[0]?found:codes.find(code=>code.startsWith(tag+"-"))||[]}
let saved
try{saved=sessionStorage.lang||localStorage.lang||decodeURIComponent(/(^| )lang=([^;]*)|$/.exec(document.cookie)[2]||"")}catch{}
const chain=[new URLSearchParams(location.search).get("lang"),saved,navigator.languages].map(tags=>(tags+"").split(",").flatMap(match)).find(chain=>chain[0])||codes
if(!document.querySelector('link[href*="/messages-"][href$=".0.js"]'))${partial.length ? importsOfChain(partial) : importOf('chain[0]')}
`
}

function urlIn(page: string, file: string, { base, experimental }: ResolvedConfig): string {
  const context = { type: 'asset', hostId: page.slice(1), hostType: 'html', ssr: false } as const
  const custom = experimental.renderBuiltUrl?.(file, context)
  if (typeof custom === 'string') return custom
  const isRelative = custom?.relative ?? (base === './' || !base)
  return isRelative
    ? encodeURI(`./${posix.relative(posix.dirname(page), `/${file}`)}`)
    : base + encodeURI(file)
}

/** The script is a file and not inline, so a Content-Security-Policy that allows the app allows it too. */
export function preloadTag(page: string, file: string, config: ResolvedConfig): HtmlTagDescriptor {
  const src = urlIn(page, posix.join(config.build.assetsDir, file), config)
  const attrs = { type: 'module', async: true, crossorigin: true, fetchpriority: 'high', src }
  return { tag: 'script', attrs, injectTo: 'head' }
}
