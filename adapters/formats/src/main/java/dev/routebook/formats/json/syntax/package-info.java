/** JSON's tokens, objects and arrays, read in place. Internal: its public types aren't promised. */
@NullMarked
package dev.routebook.formats.json.syntax;

import org.jspecify.annotations.NullMarked;
