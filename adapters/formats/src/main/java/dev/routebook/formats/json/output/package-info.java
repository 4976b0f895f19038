/** Google's canonical JSON, written as bytes. Internal: its public types aren't promised. */
@NullMarked
package dev.routebook.formats.json.output;

import org.jspecify.annotations.NullMarked;
