/** Forgetting a person. */
@NullMarked
package dev.routebook.application.erasure;

import org.jspecify.annotations.NullMarked;
