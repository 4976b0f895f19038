/** The use cases. */
@NullMarked
package dev.routebook.application;

import org.jspecify.annotations.NullMarked;
