/** Roads, from GraphHopper's open-source server. */
@NullMarked
package dev.routebook.router;

import org.jspecify.annotations.NullMarked;
