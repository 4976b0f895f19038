/** Plans and their documents. */
@NullMarked
package dev.routebook.persistence.plan;

import org.jspecify.annotations.NullMarked;
