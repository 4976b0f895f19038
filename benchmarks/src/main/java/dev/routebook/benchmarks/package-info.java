/** Measures Routebook against baselines from the same run, and prints the ratios. */
@NullMarked
package dev.routebook.benchmarks;

import org.jspecify.annotations.NullMarked;
