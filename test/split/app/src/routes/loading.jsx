import { lazy } from 'react'
import { FIRST_COLUMN } from '../columns.js'
import './loading.css'

const Inner = lazy(() => import('../inner.jsx'))

export default function Loading() {
  return (
    <>
      <p>{FIRST_COLUMN}</p>
      <Inner />
    </>
  )
}

export function fail() {
  throw new Error('Mapped')
}
