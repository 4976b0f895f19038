/** What is kept and told of accounts and of measured times. */
@NullMarked
package dev.routebook.application.model.learning;

import org.jspecify.annotations.NullMarked;
