import { configureStore } from '@reduxjs/toolkit'
import createSagaMiddleware from 'redux-saga'
import { call, put, takeEvery, takeLatest } from 'redux-saga/effects'
import { langSlice } from '../lang-slice.js'
import { userSlice } from '../logout/user-slice.js'
import { saveToProfile } from './profile.js'

const { applied, requested } = langSlice.actions

function* languageSaga() {
  yield takeEvery(userSlice.actions.loggedIn.match, function* ({ payload: user }) {
    yield put(requested(user.language))
  })
  yield takeLatest(applied.match, function* ({ meta }) {
    yield call(saveToProfile, meta.language)
  })
}

const sagas = createSagaMiddleware()
export const store = configureStore({
  reducer: { lang: langSlice.reducer, user: userSlice.reducer },
  middleware: (getDefault) => getDefault({ thunk: false }).concat(sagas),
})
sagas.run(languageSaga)
langSlice.connect(store)
