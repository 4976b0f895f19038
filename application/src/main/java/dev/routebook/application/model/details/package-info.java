/** What is kept beside a plan: its orders' details, pictures and links, and its drivers' names. */
@NullMarked
package dev.routebook.application.model.details;

import org.jspecify.annotations.NullMarked;
