import { useLang, useScope } from '@intl-state/mobx'
import { Suspense, use, useState } from 'react'
import { LanguageSelect } from '../LanguageSelect'
import type { Route } from './+types/home'

export const links = () => [{ rel: 'icon', href: 'data:,' }]

/** The test's own server answers, when the test lets it. */
export function loader() {
  return { stock: fetch(process.env.STOCK_URL!).then((response): Promise<number> => response.json()) }
}

function Stock({ stock }: { stock: Promise<number> }) {
  const n = use(stock)
  return <p>{useScope('shop').left({ n })}</p>
}

export default function Home({ loaderData }: Route.ComponentProps) {
  const lang = useLang()
  const [n, setN] = useState(0)
  return (
    <main>
      <LanguageSelect />
      <button onClick={() => setN(n + 1)}>{lang.cups({ n })}</button>
      <Suspense fallback={<p>{lang.waiting()}</p>}>
        <Stock stock={loaderData.stock} />
      </Suspense>
    </main>
  )
}
