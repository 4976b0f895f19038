/** Orders as people look for them: by the words of their labels. */
@NullMarked
package dev.routebook.domain.order;

import org.jspecify.annotations.NullMarked;
