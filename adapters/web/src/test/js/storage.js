/** As much of a browser's Storage as the pages use. It holds at most `room` characters. */
export function storageOf(entries = {}, room = Infinity) {
  const items = new Map(Object.entries(entries).map(([key, value]) => [key, JSON.stringify(value)]));
  return {
    room,
    get length() {
      return items.size;
    },
    key: (i) => [...items.keys()][i] ?? null,
    getItem: (key) => items.get(key) ?? null,
    removeItem: (key) => items.delete(key),
    setItem(key, value) {
      if ([...new Map([...items, [key, value]]).values()].join('').length > this.room)
        throw new Error('Quota exceeded');
      items.set(key, value);
    },
    keys: () => [...items.keys()].sort(),
  };
}

/** Stands in for IndexedDB, which Node lacks. */
export function shelfOf(pictures = new Map()) {
  return {
    all: async () => [...pictures.values()],
    put: async (picture) => pictures.set(picture.id, picture),
    remove: async (id) => pictures.delete(id),
  };
}
