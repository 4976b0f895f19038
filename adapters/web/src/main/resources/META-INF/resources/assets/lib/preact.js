export { Component, createElement, render } from '/webjars/preact/10.26.4/dist/preact.module.js';
