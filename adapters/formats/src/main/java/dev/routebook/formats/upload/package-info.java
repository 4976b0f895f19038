/** From the bytes of a body to the plan or route in it, whatever form it was saved in. */
@NullMarked
package dev.routebook.formats.upload;

import org.jspecify.annotations.NullMarked;
