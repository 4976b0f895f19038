/** Taking records out in bulk, whole or as far as they have changed. */
@NullMarked
package dev.routebook.application.extract;

import org.jspecify.annotations.NullMarked;
