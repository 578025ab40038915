/** The measurements and charts of {@code lockcheck traffic}. */
@NullMarked
package dev.lockcheck.audit.traffic;

import org.jspecify.annotations.NullMarked;
