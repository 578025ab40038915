/** The result of {@code lockcheck litmus}: what is possible, beside what hardware showed. */
@NullMarked
package dev.lockcheck.audit.litmus;

import org.jspecify.annotations.NullMarked;
