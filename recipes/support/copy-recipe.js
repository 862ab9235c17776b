import { cpSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { basename, join } from 'node:path'
import { onTestFinished } from 'vitest'

const recipes = join(import.meta.dirname, '..')

/** Copies a recipe and the locale files, for a test to build and edit. Gives the recipe's new folder. */
export function copyRecipe(folder) {
  // Inside `recipes`, so that imports resolve as they do from the original.
  const scratch = join(recipes, '.scratch')
  mkdirSync(scratch, { recursive: true })
  const copy = mkdtempSync(join(scratch, 'recipe-'))
  onTestFinished(() => rmSync(copy, { recursive: true, force: true }))
  const filter = (file) => !file.includes('.test.')
  for (const name of ['locale', basename(folder)]) {
    cpSync(join(recipes, name), join(copy, name), { recursive: true, filter })
  }
  return join(copy, basename(folder))
}
