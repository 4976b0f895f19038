import { Problem } from '../lib/api.js';
import * as h from '../lib/html.js';
import { findingHeadline } from './badges.js';
import { paged } from './paging.js';

const PAGE_SIZE = 50;

/** @param {...Child} children */
export const alertBox = (...children) => h.div({ class: 'notice problem', role: 'alert' }, children);

/**
 * Why something was refused or failed.
 * @param {unknown} failure
 * @param {Child} [remedy]
 */
export function problemNotice(failure, remedy) {
  if (!(failure instanceof Problem)) {
    reportError(failure);
    return alertBox(h.p(`Something went wrong in this page. ${failure}`));
  }
  if (failure.findings.length === 0) return alertBox(h.p(failure.message), remedy);
  const list = paged(failure.findings, PAGE_SIZE, (page) => h.ul({ class: 'items', tabindex: 0 }, page.map(item)));
  return alertBox(h.p('This contradicts itself, so nothing was stored.'), remedy, list.element);
}

/**
 * Why a change was refused, with a way on if someone else's came first.
 * @param {unknown} failure
 * @param {string} newestAddress
 */
export function changeNotice(failure, newestAddress) {
  if (!(failure instanceof Problem) || failure.status !== 412) return problemNotice(failure);
  const reopen = h.a({ href: newestAddress }, 'Open the newest revision');
  return alertBox(h.p('Someone else has changed this since you opened it, so nothing was saved.'), reopen);
}

/**
 * In the file's own terms, as the file is what must be corrected.
 * @param {Api.Finding} finding
 */
function item(finding) {
  return h.li(h.div(findingHeadline(finding), h.span(finding.message), h.code(finding.path)));
}
