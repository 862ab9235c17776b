// Nothing else in this app imports MobX, so the plugin must lead Vite to it.
import { observable } from 'mobx'

const errors = observable<unknown>([])

export default function report(error: unknown): void {
  errors.push(error)
  console.error(error)
}
