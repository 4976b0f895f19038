/** Orders' details and promises, drivers' names, and reading pictures. */
@NullMarked
package dev.routebook.application.details;

import org.jspecify.annotations.NullMarked;
