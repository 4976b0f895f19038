package dev.routebook.application.model;

/** @param isNew false if it was there already, under its {@link ExternalId} */
public record Kept<T>(T stored, boolean isNew) {}
