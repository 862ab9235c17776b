/** A script of package.json, as a shell would take it apart. */
export interface Script {
  /** The words of each command, without quotes. */
  commands: string[][]
  /** What stands between or around the commands: `&&`, `;`, `|`, a redirection, a bracket. */
  operators: string[]
}

const TOKEN = /(&&|\|\||\d?>&\d|[;&|<>()`\n])|((?:"(?:\\.|[^"\\])*"|'[^']*'|\\.|[^\s;&|<>()`])+)/g
const ASSIGNMENT = /^[A-Z_]\w*=/i

export function readScript(text: string): Script {
  const commands: string[][] = [[]]
  const operators: string[] = []
  for (const [, operator, word] of text.matchAll(TOKEN)) {
    if (operator) {
      operators.push(operator)
      commands.push([])
    } else commands.at(-1)!.push(word!.replace(/^(["'])(.*)\1$/s, '$2'))
  }
  return { commands: commands.filter((words) => words.length), operators }
}

/** Where the program's name starts in a script of one command, which is after variables such as `PORT=3000`. */
export function programStart(text: string): number {
  return [...text.matchAll(TOKEN)].find(([token]) => !ASSIGNMENT.test(token))?.index ?? 0
}
