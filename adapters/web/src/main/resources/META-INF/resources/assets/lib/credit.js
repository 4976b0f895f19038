import * as h from './html.js';

/**
 * Google asks that its results be shown with this name, as it is written and never translated.
 * @param {Source | undefined} source
 */
export function solverCredit(source) {
  return source === 'GOOGLE' && h.span({ class: 'credit' }, 'Solver: ', h.span({ translate: false }, 'Google Maps'));
}
