/** What is stored, and the ports through which it is. */
@NullMarked
package dev.routebook.application.store;

import org.jspecify.annotations.NullMarked;
