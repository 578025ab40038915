/** Has Lincheck check that structures guarded by a lock are linearizable. */
@NullMarked
package dev.lockcheck.stress.lincheck;

import org.jspecify.annotations.NullMarked;
