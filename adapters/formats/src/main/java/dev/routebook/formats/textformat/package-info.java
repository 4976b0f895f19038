/** Protobuf's text format, turned into Google's JSON without a protobuf library. */
@NullMarked
package dev.routebook.formats.textformat;

import org.jspecify.annotations.NullMarked;
