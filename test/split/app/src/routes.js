import { lazy } from 'react'

export const imports = import.meta.glob('./routes/*.jsx')
export const routes = Object.fromEntries(Object.entries(imports).map(([file, load]) => [file, lazy(load)]))
