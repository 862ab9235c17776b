import { join } from 'node:path'
import ts from 'typescript'

const LIBRARY = /\/(node_modules|packages\/\w+\/dist)\//
const libraries = new Map()

/** Parses each library once for all the programs of a test file. That is most of the time that `tsc` takes on a small one. */
export function createHost(options) {
  const host = ts.createCompilerHost(options)
  const { getSourceFile } = host
  host.getSourceFile = (name, ...rest) => {
    if (!LIBRARY.test(name)) return getSourceFile(name, ...rest)
    const key = JSON.stringify([name, options.target, options.module])
    if (!libraries.has(key)) libraries.set(key, getSourceFile(name, ...rest))
    return libraries.get(key)
  }
  return host
}

/** What `tsc` would print in a folder that has a tsconfig.json. It is empty if the code compiles. */
export function typeErrorsIn(folder) {
  const { config, error } = ts.readConfigFile(join(folder, 'tsconfig.json'), ts.sys.readFile)
  if (error) throw new Error(ts.flattenDiagnosticMessageText(error.messageText, '\n'))
  const { fileNames, options, errors } = ts.parseJsonConfigFileContent(config, ts.sys, folder)
  const host = createHost(options)
  host.getCurrentDirectory = () => folder
  const program = ts.createProgram(fileNames, options, host)
  return ts.formatDiagnostics([...errors, ...ts.getPreEmitDiagnostics(program)], host)
}
