/** What drivers report, and the forecast that follows from it. */
@NullMarked
package dev.routebook.domain.progress;

import org.jspecify.annotations.NullMarked;
