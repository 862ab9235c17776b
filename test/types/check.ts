import { join } from 'node:path'
import ts from 'typescript'
import { createHost } from '../support/type-check.js'

/** The errors of a program, and how many types the compiler instantiated, which no machine's speed changes. */
export function check(source: string): { errors: string[]; work: number } {
  const file = join(import.meta.dirname, 'checked.ts')
  const options = { strict: true, skipLibCheck: true, module: ts.ModuleKind.NodeNext, types: [] }
  const host = createHost(options)
  host.readFile = (name) => (name === file ? source : ts.sys.readFile(name))
  const program = ts.createProgram([file], options, host)
  const errors = ts.getPreEmitDiagnostics(program, program.getSourceFile(file))
  return {
    errors: errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n').slice(0, 300)),
    work: program.getInstantiationCount(),
  }
}
