/** Runs bytecode once, with concrete values, on simulated CPUs with coherent caches. */
@NullMarked
package dev.lockcheck.explorer.multiprocessor;

import org.jspecify.annotations.NullMarked;
