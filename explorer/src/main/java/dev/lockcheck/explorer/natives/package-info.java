/** The floor: the few JDK methods that the explorer implements, rather than interprets. */
@NullMarked
package dev.lockcheck.explorer.natives;

import org.jspecify.annotations.NullMarked;
