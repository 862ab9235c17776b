import { useLayoutEffect } from 'react'
import { useDispatch } from 'react-redux'

export default function Toasts() {
  const dispatch = useDispatch()
  useLayoutEffect(() => {
    dispatch({ type: 'toast', payload: { key: 'toasts.poured', values: { cups: 1200 } } })
    // As a server would send it.
    dispatch({ type: 'toast', payload: JSON.parse('{"key":"server.down"}') })
  }, [dispatch])
  return null
}
