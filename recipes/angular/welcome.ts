import { ChangeDetectionStrategy, Component, inject } from '@angular/core'
import { injectLang, LANG_STORE } from './inject-lang.js'

@Component({
  selector: 'app-welcome',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <h1>{{ lang().welcome() }}</h1>
    <button (click)="store.updatePreference('fr')">Français</button>
  `,
})
export class Welcome {
  readonly store = inject(LANG_STORE)
  readonly lang = injectLang()
}
