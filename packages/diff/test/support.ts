/** Changes as lines such as `add /a[2]`. */
export function summary(changes) {
  return changes.map(({kind, path}) => `${kind} ${path}`)
}
