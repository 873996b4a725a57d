/** The contract of a format, and what all formats share: detection, new ids, remainders, migrations and the common model. */
@NullMarked
package dev.valise.format;

import org.jspecify.annotations.NullMarked;
