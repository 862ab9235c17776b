import { useLang } from '@intl-state/redux'

export const useT = () => useLang()
