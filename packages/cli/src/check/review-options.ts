// The package's public types import this. Beside the review's own types, it would bring the parser's declarations
// into an app's type check, and TypeScript refuses those under `node16`.
export interface ReviewOptions {
  /** Counts a blank string in JSON as a translation. By default it is untranslated. */
  keepBlanks?: boolean
}
