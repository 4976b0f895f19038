/** Following the day: drivers' reports, their links, and the progress of routes and plans. */
@NullMarked
package dev.routebook.application.progress;

import org.jspecify.annotations.NullMarked;
