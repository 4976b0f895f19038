export { default as Sortable } from '/webjars/sortablejs/1.15.6/modular/sortable.esm.js';
