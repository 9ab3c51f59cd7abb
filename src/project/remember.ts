/** What the map has under this key, which is made and put there the first time. */
export function remember<Key, Value extends {}>(
  map: Map<Key, Value>,
  key: Key,
  make: () => Value,
): Value {
  let value = map.get(key);
  if (value === undefined) {
    value = make();
    map.set(key, value);
  }
  return value;
}
