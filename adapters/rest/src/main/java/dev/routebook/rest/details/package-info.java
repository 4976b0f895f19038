/** Orders' details and promises, drivers' names, and erasure. */
@NullMarked
package dev.routebook.rest.details;

import org.jspecify.annotations.NullMarked;
