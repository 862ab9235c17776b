import type { Problem } from '../problem.js'
import { chooseFiles } from './choose-files.js'
import { allProblems, filesWithText } from './files-with-text.js'
import { linesOf, ownObstacle, toProblem } from './listed.js'

/** Lists the text that is still in the code, as errors. A file that cannot be read may hide some, so it is one too. */
export async function findUnextracted(
  paths: string[],
  dir: string,
): Promise<{ files: number; problems: Problem[] }> {
  const chosen = chooseFiles(paths, dir)
  const found: Problem[] = []
  for await (const [source, sentences] of filesWithText(chosen)) {
    const listed = sentences.map((sentence) => ({ sentence, obstacle: ownObstacle(source, sentence) }))
    const lines = linesOf(source, listed)
    for (const [at, one] of listed.entries()) found.push(toProblem(one, source.file, lines[at]!))
  }
  const problems = allProblems(chosen, found).map((problem): Problem => ({ ...problem, severity: 'error' }))
  return { files: chosen.files.length, problems }
}
