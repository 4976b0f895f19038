/** What one vehicle does, in time order, as a document states it. */
@NullMarked
package dev.routebook.domain.route;

import org.jspecify.annotations.NullMarked;
