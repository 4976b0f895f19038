/** Proves a route or plan consistent. Only this package can make a checked one. */
@NullMarked
package dev.routebook.domain.check;

import org.jspecify.annotations.NullMarked;
