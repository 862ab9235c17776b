import { useLang } from '@intl-state/redux'
import { Options } from './texts.jsx'

export const Cities = () => <Options group={useLang().cities} />
