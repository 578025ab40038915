/** Audits a lock from another project's tests. */
@NullMarked
package dev.lockcheck.audit.junit;

import org.jspecify.annotations.NullMarked;
