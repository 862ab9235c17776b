import { spawn, spawnSync } from 'node:child_process'
import { setTimeout as sleep } from 'node:timers/promises'

/** A command together with all that it started. */
export interface ProcessTree {
  signal(signal: NodeJS.Signals): void
  /** Asks whatever still runs to stop, and kills what has not stopped after a few seconds. */
  end(): Promise<void>
}

export const GRACE_MS = 5000
const POLL_MS = 50

/** On Windows, a process cannot be asked to stop. Ctrl+C needs no passing on: the console sends it to them all. */
export function windowsTree(pid: number, isRunning: () => boolean): ProcessTree {
  function kill(): void {
    // The number of a process that has ended may be another's by now.
    if (isRunning()) spawnSync('taskkill', ['/pid', `${pid}`, '/T', '/F'], { stdio: 'ignore' })
  }
  return { signal: (signal) => signal === 'SIGINT' || kill(), end: async () => kill() }
}

/** The group that `pid` leads. A process stays in it even when its parent has gone, as after `a & b`. */
export function processGroup(pid: number): ProcessTree {
  // If we are killed outright, no code of ours runs. This shell then sees its input close, and ends the group.
  const guard = spawn('/bin/sh', ['-c', `read line; kill -s KILL -- -${pid}`], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  })
  let wasAsked = false

  /** Tells whether any process was there to get the signal. */
  function send(signal: NodeJS.Signals | 0): boolean {
    try {
      return process.kill(-pid, signal)
    } catch {
      return false
    }
  }

  async function waitForAll(ms: number): Promise<void> {
    for (let waited = 0; waited < ms && send(0); waited += POLL_MS) await sleep(POLL_MS)
  }

  return {
    signal(signal) {
      wasAsked ||= signal === 'SIGTERM' || signal === 'SIGINT'
      send(signal)
    },
    async end() {
      // Many dev servers take a second signal as an order to skip their clean-up.
      if (!wasAsked) send('SIGTERM')
      await waitForAll(GRACE_MS)
      send('SIGKILL')
      guard.kill()
    },
  }
}
