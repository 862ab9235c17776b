'use client'

import { useLang } from '@intl-state/redux'
import type { ReactNode } from 'react'
import { useDispatch, useSelector } from 'react-redux'
import { basketSlice } from '@/lib/store'

export function Basket(): ReactNode {
  const lang = useLang()
  const count = useSelector(basketSlice.selectSlice)
  const dispatch = useDispatch()
  return (
    <section className="basket">
      <output>{lang.basket.count(count)}</output>
      <button onClick={() => dispatch(basketSlice.actions.added())}>{lang.basket.add()}</button>
    </section>
  )
}
