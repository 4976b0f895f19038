/** Makes a plan and a request of VROOM's output and input. */
@NullMarked
package dev.routebook.formats.json.vroom.convert;

import org.jspecify.annotations.NullMarked;
