import { detect, fromNavigator, fromPath, savedInLocalStorage } from '@intl-state/core/detect'
import { createLangSlice, LangProvider } from '@intl-state/redux'
import { configureStore } from '@reduxjs/toolkit'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { Provider } from 'react-redux'
import { createBrowserRouter, RouterProvider } from 'react-router'
import { languages } from '../languages.js'
import { FollowPath } from './follow-path.js'
import { Home, Layout, NotFound, Shop } from './pages.js'

const base = import.meta.env.BASE_URL
const saved = savedInLocalStorage()
const langSlice = createLangSlice({
  languages,
  preferences: detect(languages, [fromPath(base), saved, fromNavigator()]),
  save: saved.save,
})
const store = configureStore({ reducer: { lang: langSlice.reducer } })

const routes = [
  {
    path: ':code?',
    element: (
      <FollowPath>
        <Layout />
      </FollowPath>
    ),
    children: [
      { index: true, element: <Home /> },
      { path: 'shop', element: <Shop /> },
      { path: '*', element: <NotFound /> },
    ],
  },
]

createRoot(document.querySelector('#root')!).render(
  <StrictMode>
    <Provider store={store}>
      <LangProvider slice={langSlice} fallback={<progress />}>
        <RouterProvider router={createBrowserRouter(routes, { basename: base })} />
      </LangProvider>
    </Provider>
  </StrictMode>,
)
