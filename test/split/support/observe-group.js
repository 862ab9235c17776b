import { configureStore, createSlice } from '@reduxjs/toolkit'
import { observable } from 'mobx'

const textsOf = (group) =>
  Object.entries(group).map(([name, value]) => [name, value.call ? value({ who: 'Ann' }) : textsOf(value)])
const flagsOf = (group, name) => ({ ...Object.getOwnPropertyDescriptor(group, name), value: null })

/** What an app may do with a group. Each is given a group that nothing has read, and a way to get an equal one. */
const USES = {
  list: (group) => [textsOf(group), Reflect.ownKeys(group).map(String), JSON.stringify(group)],
  'list after a read': (group) => [group.steps[1](), group.hello({ who: 'Bo' }), Object.keys(group)],
  spread: (group) => textsOf({ ...group }),
  'for…in'(group) {
    const names = []
    for (const name in group) names.push(name)
    return names
  },
  ask: (group) => [
    'ok' in group,
    Object.hasOwn(group, 'buttons'),
    'nope' in group,
    Object.hasOwn(group, 'nope'),
  ],
  describe: (group) => [flagsOf(group, 'ok'), flagsOf(group, 'buttons')],
  kind: (group) => [
    Object.getPrototypeOf(group) === Object.prototype,
    Array.isArray(group.steps),
    `${group}`,
  ],
  'keep identity'(group) {
    const { hello, buttons, steps } = group
    Object.freeze(group)
    return [group.hello === hello, group.buttons === buttons, group.steps === steps]
  },
  compare: (group, getEqual) => ['ok', 'hello'].map((name) => group[name] === getEqual()[name]),
  freeze: (group, getEqual) => [
    Object.isFrozen(Object.freeze(group)),
    Reflect.set(group, 'ok', 1),
    textsOf(group),
    Object.isFrozen(getEqual()),
  ],
  seal: (group) => [Object.isSealed(Object.seal(group)), Reflect.deleteProperty(group, 'ok'), group.ok()],
  replace(group, getEqual) {
    group.ok = () => 'Spied'
    return [textsOf(group), getEqual().ok()]
  },
  'add and delete'(group) {
    group.more = () => 'More'
    delete group.ok
    return [textsOf(group), 'ok' in group, typeof group.ok]
  },
  'in MobX': (group) => Object.keys(observable({ group }).group),
  'in Redux'(group) {
    const { reducer } = createSlice({ name: 'form', initialState: { group }, reducers: {} })
    return textsOf(configureStore({ reducer }).getState().group)
  },
}

/** Runs in Node and in a page. `getGroup` gives the group of a new `Intl` each time. */
export function observeGroup(getGroup) {
  return Object.fromEntries(Object.entries(USES).map(([use, act]) => [use, act(getGroup(), getGroup)]))
}
