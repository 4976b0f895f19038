/** The pages: one HTML shell, the ES modules that fill it, and the data that they draw. */
@NullMarked
package dev.routebook.web;

import org.jspecify.annotations.NullMarked;
