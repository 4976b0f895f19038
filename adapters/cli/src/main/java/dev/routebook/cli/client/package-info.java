/** Calls a running service over HTTP. Answers are read as trees, so the native binary needs no reflection. */
@NullMarked
package dev.routebook.cli.client;

import org.jspecify.annotations.NullMarked;
