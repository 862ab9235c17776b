const PLAIN = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'
const ACCENTED = 'áƀçðéƒĝĥíĵķļɱñóþǫŕšţúṽŵẋýžÁƁÇÐÉƑĜĤÍĴĶĻṀÑÓÞǪŔŠŢÚṼŴẊÝŽ'

/** Accents each letter and doubles each vowel, which makes English about a third longer. */
export function pseudoText(text: string): string {
  return text.replace(/[a-z]|(?!\p{Script=Latin})\p{L}{1,3}/giu, (letters) => {
    const accented = ACCENTED[PLAIN.indexOf(letters)]
    // Other scripts have no accents to add, and only grow.
    if (!accented) return letters + [...letters].at(-1)
    return /[aeiou]/i.test(letters) ? accented + accented.toLowerCase() : accented
  })
}
