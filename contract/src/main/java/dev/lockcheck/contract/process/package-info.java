/** Runs an engine in a JVM of its own, and makes sure that nothing of it is left behind. */
@NullMarked
package dev.lockcheck.contract.process;

import org.jspecify.annotations.NullMarked;
