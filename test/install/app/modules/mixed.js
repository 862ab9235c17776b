import * as mobx from '@intl-state/mobx'
import * as redux from '@intl-state/redux'
import share from './share.cjs'

share(mobx, redux).then((result) => console.log(JSON.stringify(result)))
