/** The reports of {@code lockcheck weaken}. */
@NullMarked
package dev.lockcheck.audit.weaken;

import org.jspecify.annotations.NullMarked;
