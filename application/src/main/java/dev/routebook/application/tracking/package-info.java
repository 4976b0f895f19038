/** Recipients' links, and what they show. */
@NullMarked
package dev.routebook.application.tracking;

import org.jspecify.annotations.NullMarked;
