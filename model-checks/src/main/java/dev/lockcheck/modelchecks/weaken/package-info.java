/** Audits of altered locks: the search for weaker access modes, and mutation testing. */
@NullMarked
package dev.lockcheck.modelchecks.weaken;

import org.jspecify.annotations.NullMarked;
