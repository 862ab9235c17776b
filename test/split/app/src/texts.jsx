export const Texts = ({ of }) => of.map((text, at) => <p key={at}>{text}</p>)

/** It knows nothing of the group that it is given. */
export function Options({ group }) {
  return Object.entries(group).map(([key, value]) =>
    typeof value === 'function' ? (
      <p key={key}>{`${key}=${value()}`}</p>
    ) : (
      <Options key={key} group={value} />
    ),
  )
}
