import { LangProvider } from '@intl-state/redux'
import { render, screen } from '@testing-library/react'
import { Provider } from 'react-redux'
import App from './App'
import { langSlice } from './lang-slice'
import { store } from './store'

test('greets the visitor', () => {
  render(
    <Provider store={store}>
      <LangProvider slice={langSlice}>
        <App />
      </LangProvider>
    </Provider>,
  )
  expect(screen.getByRole('heading').textContent).toBe('Hello Ann!')
})
