import { useLang } from '@intl-state/core/react'
import { useEffect, useState, type ReactNode } from 'react'

/** Starts from the server's time, so that hydration finds the text that the server wrote. */
export function Clock({ start }: { start: number }): ReactNode {
  const lang = useLang()
  const [now, setNow] = useState(start)
  useEffect(() => {
    const tick = (): void => {
      setNow(Date.now())
      timer = setTimeout(tick, 1000 - (Date.now() % 1000))
    }
    let timer = setTimeout(tick)
    return () => clearTimeout(timer)
  }, [])

  const digits = new Date(now).toLocaleTimeString('en-GB', { timeZone: lang.$timeZone })
  const [hours = 0, minutes = 0] = digits.split(':').map(Number)
  return (
    <section className="card">
      <h2>
        {lang.clock.title()} <time dateTime={digits}>{digits}</time>
      </h2>
      <p id="clock" className="lead">
        {lang.clock.time(hours, minutes)}
      </p>
      <p id="today">{lang.clock.today(now)}</p>
    </section>
  )
}
