/** Getting the travel that edits and schedules need. */
@NullMarked
package dev.routebook.application.travel;

import org.jspecify.annotations.NullMarked;
