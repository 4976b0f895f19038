/** What a dispatcher can do to a plan. */
@NullMarked
package dev.routebook.domain.edit;

import org.jspecify.annotations.NullMarked;
