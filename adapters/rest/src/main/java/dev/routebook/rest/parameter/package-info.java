/** What a call says in its URL and headers, and who makes it. */
@NullMarked
package dev.routebook.rest.parameter;

import org.jspecify.annotations.NullMarked;
