import { FINDING_TITLES } from '../lib/finding-titles.js';
import * as h from '../lib/html.js';
import { STAGES, words } from '../lib/names.js';
import { count, duration } from '../lib/units.js';

const SIGNS = { ERROR: '✕', VIOLATION: '▲', WARNING: '●' };

/** @param {Api.Severity} severity */
export function badge(severity, text = words(severity)) {
  const sign = h.span({ 'aria-hidden': 'true' }, SIGNS[severity]);
  return h.span({ class: `badge ${severity.toLowerCase()}` }, sign, text);
}

/** @param {Api.FindingCounts} counts */
export function countBadges({ errors = 0, violations, warnings }) {
  if (errors + violations + warnings === 0) return h.span({ class: 'badge sound' }, '✓ No findings');
  return [
    errors > 0 && badge('ERROR', count(errors, 'error')),
    violations > 0 && badge('VIOLATION', count(violations, 'violation')),
    warnings > 0 && badge('WARNING', count(warnings, 'warning')),
  ];
}

/**
 * An active plan is the usual one, and gets none.
 * @param {Api.Status | undefined} status
 */
export function statusBadge(status) {
  return status && status !== 'ACTIVE' && h.span({ class: 'badge warning' }, words(status));
}

/** @param {Api.Stage} stage */
export function stageBadge(stage) {
  if (stage === 'DONE') return h.span({ class: 'badge sound' }, '✓ Done');
  const needsHelp = ['UNASSIGNED', 'FAILED', 'NOT_ATTEMPTED', 'UNCONFIRMED'].includes(stage);
  return needsHelp ? badge('VIOLATION', STAGES[stage]) : h.span({ class: 'badge' }, STAGES[stage]);
}

/**
 * Says by how much a time window is missed, if it is.
 * @param {Api.Finding | undefined} miss
 */
export function missBadge(miss) {
  if (!miss?.amount) return null;
  const seconds = miss.amount.value;
  return badge('VIOLATION', `${duration(Math.abs(seconds) * 1000)} ${seconds < 0 ? 'early' : 'late'}`);
}

/** @param {Api.Finding} finding */
export function findingHeadline({ code, severity }) {
  return h.span({ class: 'headline' }, h.b(FINDING_TITLES[code]), badge(severity));
}
