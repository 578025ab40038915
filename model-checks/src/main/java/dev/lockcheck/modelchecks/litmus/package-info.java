/**
 * Lists every outcome of unmodified jcstress tests. {@link LitmusTests} finds the tests in class
 * files, and {@link LitmusSearch} runs them on the explorer.
 */
@NullMarked
package dev.lockcheck.modelchecks.litmus;

import org.jspecify.annotations.NullMarked;
