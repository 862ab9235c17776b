import type { Class, Node } from 'oxc-parser'
import { componentAround } from '../../../app-code/components.js'
import { contains, isFunction, writtenName } from '../../../app-code/edit/expressions.js'
import { classAround, whyNotWrapped } from '../../../extract/reach/classes.js'
import { Left } from '../../left.js'
import { outlivesRender } from '../../outlives-render.js'
import type { Site } from '../../site.js'
import type { Rewrite } from '../react-intl-app.js'

const KEEPS_VALUE = /^(set[A-Z]\w*|useState|useRef)$/

/** An element followed a switch wherever it was kept, and took its language from where it was shown. Text does not. */
function componentOfElement({ source, app }: Rewrite, { name, node }: Site): Node {
  const component = componentAround(source, node, app.plainlyCalled) ?? classAround(source, node)
  if (!component) {
    const fix = 'Move it into a component, or keep the id and show it with translate, and run migrate again.'
    throw new Left(`<${name}> stands outside any component that can be given lang.`, fix)
  }
  const around = source.ancestorsOf(node).filter((outer) => contains(component, outer))
  const isKept = around.some((outer) =>
    outer.type === 'CallExpression'
      ? KEEPS_VALUE.test(writtenName(outer.callee) ?? '')
      : outer.type === 'AssignmentExpression' &&
        outer.left.type === 'MemberExpression' &&
        /^this\.|\.current$/.test(source.textOf(outer.left)),
  )
  if (isKept || outlivesRender(source, node, component)) {
    const fix = 'Keep the id, and show it with translate where it is rendered.'
    throw new Left(`This <${name}> is kept for later, and as text it would not follow a switch.`, fix)
  }
  if (/<[\w.]*IntlProvider\b/.test(source.textOf(component))) {
    const fix = 'Move it into a component of its own, and run migrate again.'
    throw new Left('Its component renders the provider, so a hook there may read another language.', fix)
  }
  return component
}

/** The code by which a site reads `lang`. It adds a hook or a prop, so call it once nothing else can refuse the site. */
export function langOf(rewrite: Rewrite, site: Site): string {
  const { source, app, classLang } = rewrite
  if (site.origin.component && app.settings.makesIntl) {
    const fix = 'Replace createIntl first, and run migrate again.'
    throw new Left('The app calls createIntl, so an intl in props may be in another language.', fix)
  }
  const component = site.kind === 'element' ? componentOfElement(rewrite, site) : site.origin.component
  if (component && !isFunction(component) && !classLang.has(component)) {
    const reason = whyNotWrapped(source, component as Class, app.extended)
    const fix = 'Wrap the class in withLang yourself, and run migrate again.'
    if (reason) throw new Left(`Its class ${reason}, so it cannot be given lang.`, fix)
  }
  return rewrite.lang({ ...site, origin: { ...site.origin, component } })
}
