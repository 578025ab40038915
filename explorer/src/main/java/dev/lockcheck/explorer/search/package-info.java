/** The search over states, the progress check, and the concrete replay of what they find. */
@NullMarked
package dev.lockcheck.explorer.search;

import org.jspecify.annotations.NullMarked;
