/** Measures the locks against those of the JDK with JMH, and judges the ratios by the targets. */
@NullMarked
package dev.lockcheck.benchmarks;

import org.jspecify.annotations.NullMarked;
