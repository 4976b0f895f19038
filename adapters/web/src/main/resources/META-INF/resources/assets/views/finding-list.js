import { plainMessage } from '../lib/findings.js';
import * as h from '../lib/html.js';
import { shipmentName, vehicleName } from '../lib/names.js';
import { count } from '../lib/units.js';
import { findingHeadline } from './badges.js';
import { paged, scrollWithin } from './paging.js';
import { muted, note } from './parts.js';

const PAGE_SIZE = 50;

/**
 * A finding about a route is a button that chooses it.
 * @param {Scene} scene
 * @param {Api.FindingCounts} counts of all findings, as the service lists only so many
 */
export function findingList({ findings, focus }, { errors = 0, violations, warnings }) {
  if (findings.length === 0) return note('None: every check passed.');
  /** @type {Map<PlacedFinding, HTMLElement>} */
  const buttons = new Map();
  const list = paged(findings, PAGE_SIZE, (page) => h.ul({ class: 'items', tabindex: 0 }, page.map(item)));

  /** @param {PlacedFinding} finding */
  function item(finding) {
    if (!finding.route) return h.li(h.div(describe(finding)));
    const choose = () => focus.choose(finding.route, finding.stop);
    const button = h.button({ 'aria-pressed': String(isChosen(finding)), onclick: choose }, describe(finding));
    buttons.set(finding, button);
    return h.li(button);
  }

  /** @param {PlacedFinding} finding */
  function isChosen({ route, stop }) {
    return focus.isOn(route, stop);
  }

  focus.on('choice', () => {
    buttons.forEach((button, finding) => (button.ariaPressed = String(isChosen(finding))));
    const first = findings.findIndex(isChosen);
    const chosenHere = list.element.querySelector('[aria-pressed=true]:focus');
    if (first >= 0 && !chosenHere) {
      list.reveal(first);
      scrollWithin(buttons.get(findings[first]), '.items');
    }
  });

  const unlisted = errors + violations + warnings - findings.length;
  return [list.element, unlisted > 0 && note(`${count(unlisted, 'more finding')} not listed.`)];
}

/** @param {PlacedFinding} finding */
function describe(finding) {
  const { route, stop } = finding;
  const subject = route && h.span(vehicleName(route), stop !== undefined && ` · ${shipmentName(route.stops[stop])}`);
  // An error is in the file's own terms, as the file is what must be corrected.
  if (finding.severity === 'ERROR')
    return [findingHeadline(finding), subject, muted(finding.message), h.code(finding.path)];
  return [findingHeadline(finding), subject, muted(plainMessage(finding))];
}
