package dev.routebook.application.model.search;

/** A part of the globe, edges included. One whose west is east of its east crosses longitude 180. */
public record Area(double west, double south, double east, double north) {}
