const DATABASE = 'routebook';
const STORE = 'pictures';

/**
 * Pictures are too large for localStorage, and so wait in IndexedDB.
 * @type {import('./album.js').Shelf}
 */
export const shelf = {
  all: () => transact('readonly', (store) => store.getAll()),
  put: (picture) => transact('readwrite', (store) => store.put(picture)),
  remove: (id) => transact('readwrite', (store) => store.delete(id)),
};

/**
 * Resolves once the work is committed. Safari drops a connection that is kept open.
 * @template Result
 * @param {IDBTransactionMode} mode
 * @param {(store: IDBObjectStore) => IDBRequest<Result>} work
 * @returns {Promise<Result>}
 */
function transact(mode, work) {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open(DATABASE);
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE, { keyPath: 'id' });
    opening.onerror = () => reject(opening.error);
    opening.onsuccess = () => {
      const transaction = opening.result.transaction(STORE, mode);
      const request = work(transaction.objectStore(STORE));
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error);
      opening.result.close();
    };
  });
}
