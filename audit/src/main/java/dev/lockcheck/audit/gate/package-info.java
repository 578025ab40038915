/** The CI gate: every lock must pass every engine, and every pitfall must be caught. */
@NullMarked
package dev.lockcheck.audit.gate;

import org.jspecify.annotations.NullMarked;
