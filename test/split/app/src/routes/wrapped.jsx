import { useState } from 'react'
import { useT } from '../hooks.js'
import { Texts } from '../texts.jsx'

const Faq = ({ text }) => <Texts of={text.questions.map((question) => question())} />

function Form({ text }) {
  const [draft] = useState(text.draft())
  return <p>{draft}</p>
}

export default function Wrapped() {
  const t = useT()
  const [first, second] = Object.values(t.tabs)
  return (
    <>
      <Faq text={t.faq} />
      <Form text={t.form} />
      <Texts of={[first(), second()]} />
    </>
  )
}
