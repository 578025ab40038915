/** Turns the files that a user names into classes. No code of the user's runs in the process. */
@NullMarked
package dev.lockcheck.audit.input;

import org.jspecify.annotations.NullMarked;
