/** Runs jcstress tests on the hardware: lockcheck's own on any lock, and those that users write. */
@NullMarked
package dev.lockcheck.stress.jcstress;

import org.jspecify.annotations.NullMarked;
