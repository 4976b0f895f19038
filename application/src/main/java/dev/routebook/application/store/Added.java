package dev.routebook.application.store;

/** @param isRetry whether an earlier write with the same idempotency key had already stored it */
public record Added<T>(T stored, boolean isRetry) {}
