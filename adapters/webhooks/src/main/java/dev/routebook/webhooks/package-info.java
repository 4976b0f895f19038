/** Delivers events as Standard Webhooks. */
@NullMarked
package dev.routebook.webhooks;

import org.jspecify.annotations.NullMarked;
