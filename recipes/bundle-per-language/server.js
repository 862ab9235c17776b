import { languageMiddleware } from '@intl-state/core/server'
import express from 'express'
import { languageMap } from './dist/lang/index.js'

export const app = express()
  .use('/app', express.static(`${import.meta.dirname}/dist/app`))
  .get('/', languageMiddleware(languageMap), ({ lang }, response) => {
    const code = lang.$preferences[0] ?? languageMap.default
    response.send(`<!doctype html>
      <html lang="${lang.$locale}" dir="${lang.$dir}">
      <link rel="icon" href="data:,">
      <script defer src="/app/${code}.js"></script>`)
  })
