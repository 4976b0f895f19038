/** What a call says beside its body: parameters, ids and headers. */
@NullMarked
package dev.routebook.rest.call;

import org.jspecify.annotations.NullMarked;
