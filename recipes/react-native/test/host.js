// What React Native's native side gives a bundle, and Hermes's command line lacks.
globalThis.window = globalThis.self = globalThis.global = globalThis
globalThis.process = { env: {} }
globalThis.performance = Date

const log =
  (level) =>
  (...args) =>
    print(JSON.stringify(`${level}: ${args.join(' ')}`))
globalThis.console = { log: log('log'), warn: log('warn'), error: log('error') }

// The command line runs timers in the order they were set, so a load's time limit would pass at once.
const { setTimeout: runNext } = globalThis
const timers = new Map()
let lastId = 0
globalThis.setTimeout = (action, delay = 0) => {
  const id = ++lastId
  const due = Date.now() + delay
  const check = () => {
    if (!timers.has(id)) return
    if (Date.now() < due) runNext(check)
    else action()
  }
  timers.set(id, runNext(check))
  return id
}
globalThis.clearTimeout = (id) => timers.delete(id)
