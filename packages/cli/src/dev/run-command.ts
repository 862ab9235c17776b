import { once } from 'node:events'
import { constants } from 'node:os'
import spawn from 'cross-spawn'
import { printable } from '../problem.js'
import { GRACE_MS, processGroup, windowsTree, type ProcessTree } from './process-tree.js'

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const
const PARENT_POLL_MS = 500
// What a shell exits with when it cannot find or run a command.
const NOT_FOUND = 127

/** Passes on what a terminal or another program sends us. Returns what ends that. */
function passSignals(tree: ProcessTree): () => void {
  let deadline: NodeJS.Timeout | undefined
  function stop(signal: NodeJS.Signals): void {
    tree.signal(signal)
    deadline ??= setTimeout(() => tree.signal('SIGKILL'), GRACE_MS)
  }

  const listeners = new Map<NodeJS.Signals, () => void>()
  for (const signal of STOP_SIGNALS) listeners.set(signal, () => stop(signal))
  if (process.platform !== 'win32') {
    listeners.set('SIGWINCH', () => tree.signal('SIGWINCH'))
    listeners.set('SIGCONT', () => tree.signal('SIGCONT'))
    // Ctrl+Z. The system would drop SIGTSTP itself, since the group has no terminal of its own.
    listeners.set('SIGTSTP', () => {
      tree.signal('SIGSTOP')
      process.kill(process.pid, 'SIGSTOP')
    })
  }
  for (const [signal, listener] of listeners) process.on(signal, listener)

  // npm passes a signal only to the shell that runs a script, and some shells die of it without passing it on.
  const parent = process.ppid
  const poller = setInterval(() => {
    if (process.env.npm_lifecycle_event && process.ppid !== parent && !deadline) stop('SIGTERM')
  }, PARENT_POLL_MS)

  return () => {
    clearTimeout(deadline)
    clearInterval(poller)
    for (const [signal, listener] of listeners) process.off(signal, listener)
  }
}

/**
 * Runs a program with our input and output, until it ends or we are told to stop. Nothing that it started is left
 * running. Gives its exit code, which is 128 plus the signal's number if a signal ended it, as in a shell.
 */
export async function runCommand(program: string, args: string[]): Promise<number> {
  const isWindows = process.platform === 'win32'
  // `detached` makes the program the leader of a new process group. On Windows it would open a second console.
  const child = spawn(program, args, { stdio: 'inherit', detached: !isWindows })
  const { pid } = child
  const isRunning = (): boolean => child.exitCode === null && child.signalCode === null
  const tree = pid === undefined ? undefined : isWindows ? windowsTree(pid, isRunning) : processGroup(pid)
  const stopPassing = tree && passSignals(tree)
  try {
    const [code, signal] = (await once(child, 'exit')) as [number | null, NodeJS.Signals]
    return code ?? 128 + constants.signals[signal]
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException
    const reason =
      code === 'ENOENT' ? 'there is no such program. Give it and its arguments as separate words' : message
    console.error(printable(`error: Could not run "${program}": ${reason}.`))
    return NOT_FOUND
  } finally {
    await tree?.end()
    stopPassing?.()
  }
}
