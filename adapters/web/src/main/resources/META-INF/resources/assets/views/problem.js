import * as h from '../lib/html.js';
import { Problem } from '../lib/problem.js';
import { refusalText } from '../lib/wording.js';
import { findingHeadline } from './badges.js';
import { paged } from './paging.js';

const PAGE_SIZE = 50;

/** @param {...Child} children */
export const alertBox = (...children) => h.div({ class: 'notice problem', role: 'alert' }, ...children);

/**
 * Why something was refused or failed. It is nothing if nothing did.
 * @param {unknown} failure
 * @param {Names} [names]
 */
export function problemNotice(failure, names) {
  if (failure === undefined) return undefined;
  if (!(failure instanceof Problem)) {
    reportError(failure);
    return alertBox(h.p(`Something went wrong in this page. ${failure}`));
  }
  if (failure.findings.length > 0) return contradictions(failure.findings);
  const reload = failure.type === 'stale-revision' && h.a({ href: location.pathname }, 'Open the newest revision');
  return alertBox(h.p(refusalText(failure, names)), reload);
}

/**
 * In the file's own terms, as the file is what must be corrected.
 * @param {Api.Finding[]} findings
 * @param {Child} [remedy]
 */
export function contradictions(findings, remedy) {
  /** @param {Api.Finding} finding */
  const item = (finding) => h.li(h.div(findingHeadline(finding), h.span(finding.message), h.code(finding.path)));
  return alertBox(
    h.p('This contradicts itself, so nothing was stored.'),
    remedy,
    paged(findings, PAGE_SIZE, (page) => h.ul({ class: 'items', tabindex: 0 }, page.map(item))),
  );
}
