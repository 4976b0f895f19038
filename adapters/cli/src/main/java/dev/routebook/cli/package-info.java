/** The command line. It works on files, calls a service, or has its host reach the store, all without the framework. */
@NullMarked
package dev.routebook.cli;

import org.jspecify.annotations.NullMarked;
