import type { JSXElement } from 'oxc-parser'
import { attributeOf, attributeText, elementName, isComponent } from './elements.js'

const ALWAYS_READ =
  /^(title|alt|placeholder|label|aria-(label|description|placeholder|roledescription|valuetext)|accessibility(Label|Hint))$/
const OFTEN_READ =
  /^(text|desc|description|caption|heading|header|subheader|footer|subtitle|message|tooltip|hint|body|content|summary|legend|children|error|fallback|feedback(Valid|Invalid)?)$|[a-z](Label|Title|Text|Message|Placeholder|Description|Tooltip|Heading|Hint|Caption)$/

/** `often` is for a name such as `caption`, which holds words in one library and an option such as `top` in another. */
export type Readability = 'always' | 'often' | undefined

/** Whether people read a component's prop, or an object's property, of this name. `own` are the app's own names. */
export function propReadability(name: string, own: string[]): Readability {
  if (ALWAYS_READ.test(name) || own.includes(name)) return 'always'
  return OFTEN_READ.test(name) ? 'often' : undefined
}

export function attributeReadability(element: JSXElement, name: string, own: string[]): Readability {
  const readability = propReadability(name, own)
  if (isComponent(element) || readability === 'always') return readability
  // A button that has a name sends its value to the server.
  const isButton =
    elementName(element) === 'input' &&
    /^(submit|button|reset)$/.test(attributeText(element, 'type') ?? '') &&
    !attributeOf(element, 'name')
  return isButton && name === 'value' ? 'always' : undefined
}
