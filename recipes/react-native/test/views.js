// Stands in for `react-native`, whose views need a phone. React treats a string as a host component.
export const [Button, Text, View] = ['Button', 'Text', 'View']
