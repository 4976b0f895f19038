/** The only place that wires and configures. */
@NullMarked
package dev.routebook.bootstrap;

import org.jspecify.annotations.NullMarked;
