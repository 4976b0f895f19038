/** What operators can watch. */
@NullMarked
package dev.routebook.application.telemetry;

import org.jspecify.annotations.NullMarked;
