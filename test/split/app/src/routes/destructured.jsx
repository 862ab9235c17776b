import { useLang } from '@intl-state/redux'
import { Texts } from '../texts.jsx'

export default function Destructured() {
  const {
    menu,
    kettle: { lid },
  } = useLang()
  const {
    save,
    help: { about },
  } = menu
  return <Texts of={[save(), menu.quit(), about(), lid.shut()]} />
}
