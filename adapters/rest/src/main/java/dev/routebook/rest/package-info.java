/** The HTTP API. Its OpenAPI document is scanned from these resources. */
@NullMarked
package dev.routebook.rest;

import org.jspecify.annotations.NullMarked;
