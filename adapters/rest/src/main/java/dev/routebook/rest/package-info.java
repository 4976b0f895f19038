/** The HTTP API. {@code META-INF/openapi.yaml} is its contract. */
@NullMarked
package dev.routebook.rest;

import org.jspecify.annotations.NullMarked;
