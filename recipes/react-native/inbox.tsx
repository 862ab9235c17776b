import { rich, useLang, useLanguages, useUpdatePreference } from '@intl-state/core/react'
import { Button, Text, View } from 'react-native'

export function Inbox({ unread }: { unread: number }) {
  const lang = useLang()
  const options = useLanguages()
  const updatePreference = useUpdatePreference()
  return (
    <View style={{ direction: lang.$dir }}>
      <Text>{lang.title()}</Text>
      <Text>{rich(lang.unread, { n: unread, b: <Text style={{ fontWeight: 'bold' }} /> })}</Text>
      {options.map(({ code, name }) => (
        <Button key={code} title={name} onPress={() => updatePreference(code)} />
      ))}
    </View>
  )
}
