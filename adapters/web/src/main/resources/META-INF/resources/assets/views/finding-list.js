import * as h from '../lib/html.js';
import { shipmentName, vehicleName } from '../lib/names.js';
import { count } from '../lib/units.js';
import { plainMessage } from '../lib/wording.js';
import { findingHeadline } from './badges.js';
import { paged } from './paging.js';
import { button, muted, note } from './parts.js';

const PAGE_SIZE = 50;

/**
 * A finding about a route is a button that chooses it.
 * @param {Scene} scene
 * @param {Api.FindingCounts} counts of all findings, as the service lists only so many
 * @param {boolean} hasRequest
 */
export function findingList(scene, { errors = 0, violations, warnings }, hasRequest) {
  const { findings } = scene;
  const caveat = !hasRequest && note("This came without its request, so time windows and limits weren't checked.");
  if (findings.length === 0)
    return caveat ? [note('None in the response itself.'), caveat] : note('None: every check passed.');

  /** @param {PlacedFinding} finding */
  const isChosen = ({ route, stop }) => route !== undefined && route === scene.route && stop === scene.stop;

  /** @param {PlacedFinding} finding */
  function item(finding) {
    if (!finding.route) return h.li(h.div(describeFinding(finding)));
    const marks = { 'aria-pressed': isChosen(finding), 'data-chosen': isChosen(finding) || undefined };
    return h.li(button(describeFinding(finding), () => scene.choose(finding.route, finding.stop), marks));
  }

  const chosen = findings.findIndex(isChosen);
  const unlisted = errors + violations + warnings - findings.length;
  return [
    paged(
      findings,
      PAGE_SIZE,
      (page) => h.ul({ class: 'items', tabindex: 0 }, page.map(item)),
      chosen < 0 ? undefined : chosen,
    ),
    unlisted > 0 && note(`${count(unlisted, 'more finding')} not listed.`),
    caveat,
  ];
}

/** @param {PlacedFinding} finding */
export function describeFinding(finding) {
  const { route, stop } = finding;
  const subject = route && h.span(vehicleName(route), stop !== undefined && ` · ${shipmentName(route.stops[stop])}`);
  // An error is in the file's own terms, as the file is what must be corrected.
  if (finding.severity === 'ERROR')
    return [findingHeadline(finding), subject, muted(finding.message), h.code(finding.path)];
  return [findingHeadline(finding), subject, muted(plainMessage(finding))];
}
