/** What is kept beside a plan: its orders' details and searchable texts, recipients' links, and drivers' names. */
@NullMarked
package dev.routebook.persistence.details;

import org.jspecify.annotations.NullMarked;
