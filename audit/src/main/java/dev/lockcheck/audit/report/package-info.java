/** Results as text, JSON, JUnit XML and HTML. Each format escapes what came from audited code. */
@NullMarked
package dev.lockcheck.audit.report;

import org.jspecify.annotations.NullMarked;
