// As much as the driver's page uses of what TypeScript has no types for.

declare module '/webjars/signature_pad/*';

declare class BarcodeDetector {
  detect(image: ImageBitmap): Promise<{ rawValue: string }[]>;
}
