const LONGEST_SIDE = 1600;
const WANTED_BYTES = 200_000;
const QUALITY = 0.72;

/**
 * A JPEG of about 200 KB. Drawing it afresh turns it upright, and leaves its EXIF behind.
 * @param {Blob} photo
 */
export async function shrunk(photo) {
  const image = await createImageBitmap(photo);
  const canvas = document.createElement('canvas');
  for (let scale = Math.min(1, LONGEST_SIDE / Math.max(image.width, image.height)); ; scale *= 0.8) {
    canvas.width = Math.ceil(image.width * scale);
    canvas.height = Math.ceil(image.height * scale);
    canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
    const bytes = await bytesOf(canvas, 'image/jpeg');
    if (bytes.byteLength <= WANTED_BYTES) return bytes;
  }
}

/**
 * Safari has lost Blobs that were kept in IndexedDB, so pictures are kept as plain bytes.
 * @param {HTMLCanvasElement} canvas
 * @param {string} type
 * @returns {Promise<ArrayBuffer>}
 */
export function bytesOf(canvas, type) {
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob.arrayBuffer()) : reject(new Error('No picture'))), type, QUALITY),
  );
}

/** Only some phones can read barcodes from a photo. */
export const canScan = 'BarcodeDetector' in globalThis;

/** @param {Blob} photo */
export async function barcodesIn(photo) {
  const found = await new BarcodeDetector().detect(await createImageBitmap(photo));
  return found.map(({ rawValue }) => rawValue);
}
