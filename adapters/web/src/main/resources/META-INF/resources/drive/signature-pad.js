export { default as SignaturePad } from '/webjars/signature_pad/5.0.4/dist/signature_pad.js';
