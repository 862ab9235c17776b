const fr = {
  dir: 'ltr',
  title: 'La librairie du coin',
  about: 'À propos de la boutique',
  shelf: '1\u202f250 titres dans nos rayons',
  hello: 'Bonjour et bienvenue !',
  hours: 'Heures d’ouverture',
  add: 'Ajouter un livre',
  oneBook: 'Un livre dans votre panier.',
}

/** What each language's pages must show. */
export const TEXTS = {
  en: {
    dir: 'ltr',
    title: 'The corner bookshop',
    about: 'About the shop',
    shelf: '1,250 titles on our shelves',
    hello: 'Hello, dear reader!',
    hours: 'Opening hours',
    add: 'Add a book',
    oneBook: 'One book in your basket.',
  },
  fr,
  'fr-CA': { ...fr, title: 'La librairie du quartier', add: 'Magasiner un livre' },
  ar: {
    dir: 'rtl',
    title: 'مكتبة الحي',
    about: 'عن المتجر',
    shelf: 'عدد العناوين على رفوفنا: 1,250',
    hello: 'أهلًا وسهلًا!',
    hours: 'ساعات العمل',
    add: 'أضف كتابًا',
    oneBook: 'في سلتك كتاب واحد.',
  },
}

/** Each path below `/[lang]`, with the text of its heading. */
export const HEADINGS = {
  '': 'title',
  '/about': 'about',
  '/shelf': 'shelf',
  '/hello': 'hello',
  '/hours': 'hours',
}

/** The languages that have any of these texts in a downloaded body. */
export function languagesIn(body) {
  const text = body.replace(/\\u(\w{4})|\\x(\w{2})/g, (_, u, x) => String.fromCharCode(parseInt(u ?? x, 16)))
  const ownTexts = (code) =>
    Object.entries(TEXTS[code]).filter(([key, own]) => key !== 'dir' && (code !== 'fr-CA' || own !== fr[key]))
  return Object.keys(TEXTS).filter((code) => ownTexts(code).some(([, own]) => text.includes(own)))
}
