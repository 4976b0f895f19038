/** As much of the library as is used. */
export default class SignaturePad {
  constructor(canvas: HTMLCanvasElement, options: Record<string, string | number>);
  canvas: HTMLCanvasElement;
  isEmpty(): boolean;
}
