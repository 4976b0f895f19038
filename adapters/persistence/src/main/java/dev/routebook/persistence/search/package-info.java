/** Lists, searches and sums, in SQL that is written for the indexes. */
@NullMarked
package dev.routebook.persistence.search;

import org.jspecify.annotations.NullMarked;
