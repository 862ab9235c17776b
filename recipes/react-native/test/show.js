/** Hands a value to the test, as a line of JSON. */
export const show = (value) => print(JSON.stringify(value))

/** Shows the code and the text of what `action` throws. */
export function showError(action) {
  try {
    show(action())
  } catch ({ code, message }) {
    show({ code, message })
  }
}
