/** What a call that writes says beside its body: who, on what condition, and whether it may be a retry. */
@NullMarked
package dev.routebook.rest.change;

import org.jspecify.annotations.NullMarked;
