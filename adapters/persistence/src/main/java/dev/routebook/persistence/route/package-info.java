/** Routes and their revisions. */
@NullMarked
package dev.routebook.persistence.route;

import org.jspecify.annotations.NullMarked;
