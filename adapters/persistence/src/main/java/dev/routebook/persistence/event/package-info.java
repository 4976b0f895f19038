/** Events, the feed that orders them, and the webhooks' cursors. */
@NullMarked
package dev.routebook.persistence.event;

import org.jspecify.annotations.NullMarked;
