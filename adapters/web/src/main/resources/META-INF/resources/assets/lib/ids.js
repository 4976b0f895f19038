/** For a report or an idempotency key. `crypto.randomUUID` is missing on a page that came over plain HTTP. */
export function newId() {
  return [...crypto.getRandomValues(new Uint32Array(3))].map((part) => part.toString(36)).join('-');
}
