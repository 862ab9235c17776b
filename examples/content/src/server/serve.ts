import { Intl } from '@intl-state/core'
import { environmentPreferences } from '@intl-state/core/server'
import { languageMap } from 'example-content/languages'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { createApp, type Render } from './create-app.js'

export { langUrl } from './create-app.js'

function stop(message: string): never {
  console.error(message)
  process.exit(1)
}

/** Serves an example on loopback, at `PORT` or 8080. */
export function serve(render: Render): void {
  const port = process.env.PORT || '8080'
  if (!/^\d+$/.test(port) || +port > 65535) stop(`PORT is "${port}". Set it to a number up to 65535.`)

  const server = createServer(createApp(render))
  server.on('error', (error: NodeJS.ErrnoException) =>
    stop(
      error.code === 'EADDRINUSE'
        ? `Port ${port} is in use. Stop what is using it, or set PORT to another.`
        : `Could not listen on port ${port}: ${error.message}`,
    ),
  )
  server.listen(+port, '127.0.0.1', () => {
    const lang = new Intl(languageMap, environmentPreferences())
    console.log(lang.listening(`http://localhost:${(server.address() as AddressInfo).port}`))
  })
}
