import * as h from '../assets/lib/html.js';
import { count } from '../assets/lib/units.js';
import { barcodesOf } from './cab.js';
import { barcodesIn, bytesOf, canScan, shrunk } from './camera.js';
import { titleOf } from './card.js';
import { SignaturePad } from './signature-pad.js';

/** @import { Cab } from './cab.js' */
/** @import { View } from './screen.js' */

const MOST_PICTURES = 10;
const UNREADABLE = "That file isn't a picture that this phone can open.";
const NO_BARCODE = 'No barcode was found. Try again, or type it.';

/**
 * The canvas that is being signed on.
 * @type {{canvas: HTMLCanvasElement, isEmpty(): boolean} | undefined}
 */
let pad;

/** @type {WeakMap<ArrayBuffer, string>} */
const addresses = new WeakMap();

/**
 * What the recipient gives, and the driver takes, at one stop.
 * @param {Cab} cab
 * @param {View} view
 * @param {Driver.Stop} stop
 */
export function proofForm(cab, { typed, pictures, missing }, stop) {
  const stored = stop.attachments?.length ?? 0;
  const hasRoom = stored + pictures.length < MOST_PICTURES;
  /** @type {(text: string, need: Api.Requirement) => string} */
  const asking = (text, need) => (missing.includes(need) ? `${text} (needed)` : text);

  /** @param {File} file */
  const takePhoto = (file) =>
    shrunk(file).then(
      (bytes) => cab.addPicture(stop, 'PHOTO', bytes),
      () => cab.complain(UNREADABLE),
    );

  /** @param {File} file */
  async function scan(file) {
    const found = await barcodesIn(file).catch(() => []);
    if (found.length === 0) cab.complain(NO_BARCODE);
    else cab.type({ barcodes: [...new Set([...barcodesOf(cab.view?.typed), ...found])].join('\n') }, stop);
  }

  const parcels = stop.details?.barcodes ?? [];
  const unscanned = parcels.filter((parcel) => !barcodesOf(typed).includes(parcel));
  const foreign = parcels.length > 0 ? barcodesOf(typed).filter((code) => !parcels.includes(code)) : [];
  return [
    h.h2(`Proof for ${titleOf(stop)}`),
    cab.complaint && h.p({ class: 'bad' }, cab.complaint),
    hasRoom &&
      h.div(
        { class: 'pair' },
        camera(asking('Photo', 'PHOTO'), takePhoto),
        h.button({ onclick: () => cab.ask('SIGNATURE') }, asking('Signature', 'SIGNATURE')),
      ),
    pictures.length > 0 &&
      h.ul(
        { class: 'pictures' },
        pictures.map((picture) => thumbnail(cab, picture)),
      ),
    stored > 0 && h.p(`${count(stored, 'picture')} stored.`),
    stop.state !== 'SUCCEEDED' && [
      h.label(
        { class: 'field' },
        h.span(asking('Who took it', 'NAME')),
        h.input({
          value: typed.recipient ?? '',
          maxlength: 200,
          autocomplete: 'off',
          oninput: (event) => cab.type({ recipient: h.textOf(event) }),
        }),
      ),
      h.label(
        { class: 'field' },
        h.span(asking('Barcodes, one on each line', 'BARCODES')),
        h.textarea({
          value: typed.barcodes ?? '',
          rows: 2,
          autocapitalize: 'off',
          spellcheck: false,
          oninput: (event) => cab.type({ barcodes: h.textOf(event) }),
        }),
      ),
      canScan && camera('Scan a barcode', scan),
      unscanned.length > 0 && h.p(`Still to scan: ${unscanned.join(', ')}`),
      foreign.length > 0 && h.p({ class: 'bad' }, `Not of this order: ${foreign.join(', ')}`),
    ],
  ];
}

/** @param {Driver.Stop} stop */
export function signatureCard(stop) {
  return [
    h.h2(`Sign for ${titleOf(stop)}`),
    h.canvas({ ref: preparePad, role: 'img', 'aria-label': 'Sign here, with a finger' }),
  ];
}

/**
 * Keeps what has been signed, and returns to the rest of the proof.
 * @param {Cab} cab
 * @param {Driver.Stop} stop
 */
export async function keepSignature(cab, stop) {
  if (pad && !pad.isEmpty()) await cab.addPicture(stop, 'SIGNATURE', await bytesOf(pad.canvas, 'image/png'));
  cab.ask('PROOF');
}

/** @param {HTMLCanvasElement | null} canvas */
function preparePad(canvas) {
  if (!canvas) return void (pad = undefined);
  canvas.width = canvas.clientWidth;
  canvas.height = canvas.clientHeight;
  pad = new SignaturePad(canvas, { backgroundColor: '#fff', minWidth: 1, maxWidth: 3 });
}

/**
 * @param {string} text
 * @param {(file: File) => unknown} take
 */
function camera(text, take) {
  /** @param {Event} event */
  function onchange(event) {
    const picker = /** @type {HTMLInputElement} */ (event.target);
    const [file] = picker.files ?? [];
    picker.value = '';
    if (file) take(file);
  }
  return h.label(
    { class: 'button' },
    text,
    h.input({ type: 'file', accept: 'image/*', capture: 'environment', onchange }),
  );
}

/**
 * @param {Cab} cab
 * @param {Driver.Picture} picture
 */
function thumbnail(cab, { id, kind, bytes, isReady }) {
  if (!addresses.has(bytes)) addresses.set(bytes, URL.createObjectURL(new Blob([bytes])));
  const name = kind.toLowerCase();
  return h.li(
    { key: id },
    h.img({ src: addresses.get(bytes), alt: `The ${name}` }),
    !isReady && h.button({ onclick: () => cab.album.drop((other) => other.id === id) }, `Remove ${name}`),
  );
}
