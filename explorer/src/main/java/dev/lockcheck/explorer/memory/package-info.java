/**
 * The Java memory model as a view machine. Each location keeps its writes in coherence order. Each
 * write that some thread may not have seen owns one bit of a {@code long}, so a <em>clock</em>, a
 * set of writes that includes all earlier writes to their locations, is one word and joins by or.
 */
@NullMarked
package dev.lockcheck.explorer.memory;

import org.jspecify.annotations.NullMarked;
