/** The command line. It runs the use cases on files, without the framework, and leaves the store to its host. */
@NullMarked
package dev.routebook.cli;

import org.jspecify.annotations.NullMarked;
